package gearwise.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gearwise.web.http.Query;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium from the PATH, which reaches nothing but the test's own server. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;
    private final Path downloads;

    private Browser(ChromeDriver driver, Path downloads) {
        this.driver = driver;
        this.downloads = downloads;
    }

    /** Skips the calling tests where there is no browser, unless the environment requires one. */
    static Browser start(Path downloads) {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        if (browser.isEmpty() || driver.isEmpty()) {
            String missing = "The browser tests need chromium and chromedriver on the PATH";
            assertThat(System.getenv("GEARWISE_REQUIRE_BROWSER")).as(missing).isNotEqualTo("1");
            System.err.println(missing + ", and are skipped.");
            assumeTrue(false, missing);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.get())
                .addArguments(
                        "--headless=new",
                        "--window-size=1440,1000",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1")
                .setExperimentalOption(
                        "prefs",
                        Map.of("download.default_directory", downloads.toString(), "intl.accept_languages", "en"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        // With both programs named, Selenium Manager never runs, so nothing is downloaded or reported.
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(driver.get())
                .withTimeout(Served.PATIENCE)
                .build();
        return new Browser(new ChromeDriver(service, options), downloads);
    }

    ChromeDriver driver() {
        return driver;
    }

    void open(String address) {
        driver.get(Served.uri(address).toString());
    }

    WebElement find(String selector) {
        return patiently().until(page -> page.findElement(By.cssSelector(selector)));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    WebElement field(String path) {
        return find("[id='" + path + "']");
    }

    String valueOf(String path) {
        return field(path).getDomProperty("value");
    }

    /** Types over what the field holds, and waits until the page has followed. */
    void type(String path, String text) {
        field(path).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
        awaitAddress(path + "=" + Query.encode(text));
    }

    void click(String selector) {
        find(selector).click();
    }

    /** Clicks, and waits for the page that it leads to. */
    void follow(String selector) {
        driver.executeScript("window.left = true");
        click(selector);
        await(() ->
                Boolean.TRUE.equals(driver.executeScript("return !window.left && document.readyState === 'complete'")));
    }

    void awaitAddress(String part) {
        await(() -> (driver.getCurrentUrl().replaceFirst("#.*", "") + "&").contains(part + "&"));
    }

    void awaitText(String selector, String text) {
        await(() -> driver.findElement(By.cssSelector(selector)).getText().contains(text));
    }

    void await(BooleanSupplier condition) {
        patiently().until(page -> condition.getAsBoolean());
    }

    byte[] downloaded(String name) throws IOException {
        File file = downloads.resolve(name).toFile();
        await(() -> file.length() > 0);
        return Files.readAllBytes(file.toPath());
    }

    /** What the console has complained of since the last call, such as a breach of the content security policy. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private WebDriverWait patiently() {
        WebDriverWait wait = new WebDriverWait(driver, Served.PATIENCE, Duration.ofMillis(150));
        wait.ignoring(WebDriverException.class).withMessage(driver::getCurrentUrl);
        return wait;
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
