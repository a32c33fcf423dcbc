package yure.app.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One request to a FastCGI program, as a web server would make it. */
final class FastCgi {
    private static final int BEGIN_REQUEST = 1;
    private static final int END_REQUEST = 3;
    private static final int PARAMS = 4;
    private static final int STDIN = 5;
    private static final int STDOUT = 6;
    private static final int LONGEST_RECORD = 0xFFFF;

    private FastCgi() {}

    /** Passes the program's answer on as it comes. */
    static void exchange(SocketChannel program, Map<String, String> environment, byte[] body, Reply reply)
            throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(program)));
        record(out, BEGIN_REQUEST, new byte[] {0, 1, 0, 0, 0, 0, 0, 0}); // as a responder, closing afterwards
        stream(out, PARAMS, encode(environment));
        stream(out, STDIN, body);
        out.flush();

        DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(program), 1 << 16));
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        OutputStream client = null;
        while (true) {
            int type = in.readUnsignedShort() & 0xFF;
            in.skipNBytes(2);
            byte[] content = new byte[in.readUnsignedShort()];
            int padding = in.readUnsignedShort() >> 8;
            in.readFully(content);
            in.skipNBytes(padding);
            if (type == END_REQUEST) {
                if (client == null) {
                    throw new EOFException("The program sent no headers");
                }
                return;
            } else if (type == STDOUT && client != null) {
                client.write(content);
            } else if (type == STDOUT) {
                head.write(content);
                client = begin(head.toByteArray(), reply);
            }
        }
    }

    /** Begins the reply once all the headers are there. */
    private static @Nullable OutputStream begin(byte[] output, Reply reply) throws IOException {
        String text = new String(output, StandardCharsets.ISO_8859_1);
        Matcher blankLine = Pattern.compile("\r?\n\r?\n").matcher(text);
        if (!blankLine.find()) {
            return null;
        }
        int status = 200;
        for (String line : text.substring(0, blankLine.start()).lines().toList()) {
            String[] header = line.split(":\\s*", 2);
            if (header[0].equalsIgnoreCase("Status")) {
                status = Integer.parseInt(header[1].substring(0, 3));
            } else if (header.length == 2 && !header[0].equalsIgnoreCase("Content-Length")) {
                reply.header(header[0], header[1]);
            }
        }
        OutputStream client = reply.begin(status);
        client.write(output, blankLine.end(), output.length - blankLine.end());
        return client;
    }

    private static byte[] encode(Map<String, String> environment) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Map.Entry<String, String> variable : environment.entrySet()) {
            byte[] name = variable.getKey().getBytes(UTF_8);
            byte[] value = variable.getValue().getBytes(UTF_8);
            // The top bit marks a length of four bytes.
            out.writeInt(name.length | Integer.MIN_VALUE);
            out.writeInt(value.length | Integer.MIN_VALUE);
            out.write(name);
            out.write(value);
        }
        return bytes.toByteArray();
    }

    private static void stream(DataOutputStream out, int type, byte[] content) throws IOException {
        for (int at = 0; at < content.length; at += LONGEST_RECORD) {
            record(out, type, Arrays.copyOfRange(content, at, Math.min(content.length, at + LONGEST_RECORD)));
        }
        record(out, type, new byte[0]);
    }

    private static void record(DataOutputStream out, int type, byte[] content) throws IOException {
        out.write(new byte[] {1, (byte) type, 0, 1}); // version, type, request id
        out.writeShort(content.length);
        out.writeShort(0);
        out.write(content);
    }
}
