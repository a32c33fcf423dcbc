package yure.app.host;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import yure.formats.Text;
import yure.processes.HazardProcessFactory;

/** The documents of WPS 1.0.0. */
final class WpsXml {
    static final HazardProcessFactory PROCESSES = new HazardProcessFactory();
    static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static final String OWS = "xmlns:ows=\"http://www.opengis.net/ows/1.1\"";
    private static final String ROOT = "xmlns:wps=\"http://www.opengis.net/wps/1.0.0\" " + OWS
            + " xmlns:xlink=\"http://www.w3.org/1999/xlink\" service=\"WPS\" version=\"1.0.0\" xml:lang=\"en\"";

    private WpsXml() {}

    static String capabilities(String url) {
        String operation = """
                <ows:Operation name="%s"><ows:DCP><ows:HTTP>
                <ows:Get xlink:href="%2$s"/><ows:Post xlink:href="%2$s"/>
                </ows:HTTP></ows:DCP></ows:Operation>
                """;
        return PROLOG
                + """
                <wps:Capabilities %s>
                <ows:ServiceIdentification><ows:Title>%s</ows:Title>
                <ows:ServiceType>WPS</ows:ServiceType><ows:ServiceTypeVersion>1.0.0</ows:ServiceTypeVersion>
                </ows:ServiceIdentification>
                <ows:OperationsMetadata>%s</ows:OperationsMetadata>
                <wps:ProcessOfferings>%s</wps:ProcessOfferings>
                <wps:Languages><wps:Default><ows:Language>en</ows:Language></wps:Default>
                <wps:Supported><ows:Language>en</ows:Language></wps:Supported></wps:Languages>
                </wps:Capabilities>
                """.formatted(
                                ROOT,
                                Text.xml(PROCESSES.getTitle().toString()),
                                each(
                                        List.of("GetCapabilities", "DescribeProcess", "Execute"),
                                        name -> operation.formatted(name, url)),
                                each(PROCESSES.getNames(), WpsXml::process));
    }

    static String descriptions(List<Name> names) {
        return PROLOG + "<wps:ProcessDescriptions " + ROOT + ">\n"
                + each(names, name -> """
                        <ProcessDescription wps:processVersion="%s" statusSupported="true" storeSupported="true">%s
                        <DataInputs>%s</DataInputs>
                        <ProcessOutputs>%s</ProcessOutputs>
                        </ProcessDescription>
                        """.formatted(
                                PROCESSES.getVersion(name),
                                heading(name),
                                each(PROCESSES.getParameterInfo(name).values(), WpsXml::input),
                                each(PROCESSES.getResultInfo(name, null).values(), WpsXml::output)))
                + "</wps:ProcessDescriptions>\n";
    }

    private static String input(Parameter<?> parameter) {
        String values = parameter.metadata.get(Parameter.OPTIONS) instanceof List<?> options
                ? "<ows:AllowedValues>" + each(options, option -> "<ows:Value>" + option + "</ows:Value>")
                        + "</ows:AllowedValues>"
                : "<ows:AnyValue/>";
        return "<Input minOccurs=\"" + parameter.minOccurs + "\" maxOccurs=\"" + parameter.maxOccurs + "\">"
                + heading(parameter)
                + formats(parameter, "ComplexData").orElse("<LiteralData>" + values + "</LiteralData>") + "</Input>\n";
    }

    private static String output(Parameter<?> parameter) {
        return "<Output>" + heading(parameter)
                + formats(parameter, "ComplexOutput").orElse("<LiteralOutput/>") + "</Output>\n";
    }

    private static Optional<String> formats(Parameter<?> parameter, String element) {
        return Optional.ofNullable(parameter.metadata.get(HazardProcessFactory.MEDIA_TYPES))
                .map(types -> {
                    List<String> formats = Stream.of(types.toString().split(","))
                            .map(type -> "<Format><MimeType>" + type + "</MimeType></Format>")
                            .toList();
                    return "<%1$s><Default>%2$s</Default><Supported>%3$s</Supported></%1$s>"
                            .formatted(element, formats.get(0), String.join("", formats));
                });
    }

    static String response(Job job, Job.State state, String url) throws IOException {
        String link = Text.xml(url + "?service=WPS&version=1.0.0&executionId=" + job.id + "&request=");
        StringBuilder xml =
                new StringBuilder(PROLOG + "<wps:ExecuteResponse " + ROOT + " serviceInstance=\"" + url + "?\"");
        xml.append(job.async ? " statusLocation=\"" + link + "GetExecutionStatus\">\n" : ">\n")
                .append(process(job.process));
        xml.append("<wps:Status creationTime=\"")
                .append(job.created)
                .append("\">")
                .append(status(state))
                .append("</wps:Status>\n");
        if (state instanceof Job.Succeeded succeeded && !succeeded.results().isEmpty()) {
            xml.append("<wps:ProcessOutputs>\n");
            for (Job.Result result : succeeded.results()) {
                xml.append("<wps:Output>")
                        .append(heading(result.name(), result.name()))
                        .append(value(result, link))
                        .append("</wps:Output>\n");
            }
            xml.append("</wps:ProcessOutputs>\n");
        }
        return xml.append("</wps:ExecuteResponse>\n").toString();
    }

    private static String status(Job.State state) {
        if (state instanceof Job.Started started) {
            return "<wps:ProcessStarted percentCompleted=\"" + started.percent() + "\">" + Text.xml(started.task())
                    + "</wps:ProcessStarted>";
        }
        if (state instanceof Job.Failed failed) {
            return "<wps:ProcessFailed>" + exceptionReport(failed.message()) + "</wps:ProcessFailed>";
        }
        return state instanceof Job.Succeeded
                ? "<wps:ProcessSucceeded>Process succeeded.</wps:ProcessSucceeded>"
                : "<wps:ProcessAccepted>Process accepted.</wps:ProcessAccepted>";
    }

    /** Inline documents are always base64, as on GeoServer. */
    private static String value(Job.Result result, String link) throws IOException {
        if (result.asReference()) {
            return "<wps:Reference href=\"" + link + "GetExecutionResult&amp;outputId=" + result.name()
                    + "\" mimeType=\"" + result.mediaType() + "\"/>";
        }
        String data = result.mediaType().isEmpty()
                ? "<wps:LiteralData>" + Text.xml(Files.readString(result.file())) + "</wps:LiteralData>"
                : "<wps:ComplexData encoding=\"base64\" mimeType=\"" + result.mediaType() + "\">"
                        + Base64.getEncoder().encodeToString(Files.readAllBytes(result.file())) + "</wps:ComplexData>";
        return "<wps:Data>" + data + "</wps:Data>";
    }

    static String exceptionReport(String message) {
        return "<ows:ExceptionReport " + OWS
                + " version=\"1.1.0\"><ows:Exception exceptionCode=\"NoApplicableCode\"><ows:ExceptionText>"
                + Text.xml(message) + "</ows:ExceptionText></ows:Exception></ows:ExceptionReport>";
    }

    private static String process(Name name) {
        return "<wps:Process wps:processVersion=\"" + PROCESSES.getVersion(name) + "\">" + heading(name)
                + "</wps:Process>\n";
    }

    private static String heading(Name name) {
        return heading(name.getURI(), PROCESSES.getTitle(name)) + description(PROCESSES.getDescription(name));
    }

    private static String heading(Parameter<?> parameter) {
        return heading(parameter.key, parameter.title) + description(parameter.description);
    }

    private static String heading(String identifier, CharSequence title) {
        return "<ows:Identifier>" + identifier + "</ows:Identifier><ows:Title>" + Text.xml(title.toString())
                + "</ows:Title>";
    }

    private static String description(CharSequence text) {
        return "<ows:Abstract>" + Text.xml(text.toString()) + "</ows:Abstract>";
    }

    private static <T> String each(Collection<T> items, Function<T, String> xml) {
        return items.stream().map(xml).collect(Collectors.joining());
    }
}
