package yure.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.print.PageSize;
import org.openqa.selenium.print.PrintOptions;

/** Headless Chromium on the web map. It can resolve no name but localhost. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;

    private final String page;
    private final Path downloads;

    Browser(String base, Path downloads) {
        page = base + "/www/yure/index.html";
        this.downloads = downloads;
        ChromeOptions options = new ChromeOptions()
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE "
                                + URI.create(base).getHost());
        // Ubuntu's Chromium is a snap. Its driver runs inside the snap, and must be left to find the browser there.
        if (!new File("/snap/bin/chromium.chromedriver").exists()) {
            options.setBinary(onPath("chromium", "chromium-browser"));
        }
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        driver.executeCdpCommand("Network.enable", Map.of());
    }

    private static File onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(":"))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(names[0] + " is not on PATH"));
    }

    void open(String view) {
        open(view, 1280, 800);
    }

    void open(String view, int width, int height) {
        driver.get("about:blank");
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        driver.get(page + "#" + view);
        find("#query");
    }

    /** Retries until the page has caught up. The limit only keeps a broken build from hanging. */
    static void eventually(Runnable assertion) {
        Instant limit = Instant.now().plusSeconds(90);
        while (true) {
            try {
                assertion.run();
                return;
            } catch (AssertionError | WebDriverException e) {
                if (Instant.now().isAfter(limit)) {
                    throw e;
                }
                LockSupport.parkNanos(50_000_000);
            }
        }
    }

    WebElement find(String selector) {
        eventually(() -> assertThat(driver.findElement(By.cssSelector(selector)).isDisplayed())
                .as(selector)
                .isTrue());
        return driver.findElement(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    void shows(String selector, String... words) {
        eventually(() -> assertThat(String.join("\n", texts(selector))).contains(words));
    }

    void click(String selector) {
        eventually(() -> driver.findElement(By.cssSelector(selector)).click());
    }

    /** In place of what is there. */
    void type(String selector, CharSequence... keys) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
        find(selector).sendKeys(keys);
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** The colour on the screen, so many pixels right of and below the map's centre. */
    String colourAt(int right, int down) {
        try {
            BufferedImage image =
                    ImageIO.read(new ByteArrayInputStream(find("#map").getScreenshotAs(OutputType.BYTES)));
            return "#%06X"
                    .formatted(image.getRGB(image.getWidth() / 2 + right, image.getHeight() / 2 + down) & 0xFFFFFF);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path download(String button, String name) {
        click(button);
        eventually(() -> assertThat(downloads.resolve(name)).isNotEmptyFile());
        return downloads.resolve(name);
    }

    long pagesOfA4() {
        PrintOptions a4 = new PrintOptions();
        a4.setPageSize(PageSize.ISO_A4);
        String pdf = new String(Base64.getDecoder().decode(driver.print(a4).getContent()), ISO_8859_1);
        return Pattern.compile("/Type /Page\\b").matcher(pdf).results().count();
    }

    void block(String... urlPatterns) {
        driver.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(urlPatterns)));
    }

    /** Those since it was last asked. */
    List<String> consoleErrors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
