package hoare.tests.editors;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium on the playground. It waits for what a test expects, and never for a time. */
record Browser(ChromeDriver driver, URI address) {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Selenium would warn that it lacks bindings for DevTools, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  /** Skips the tests without Chromium, unless the property {@code hoare.browser} demands them. */
  static Browser start(URI address) {
    Optional<File> chromium = onPath("chromium");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String reason = "the browser tests need `chromium` and `chromedriver` on the PATH";
      if ("required".equals(System.getProperty("hoare.browser"))) {
        throw new AssertionError(reason);
      }
      System.err.println("Skipped: " + reason);
      assumeTrue(false, reason);
    }
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.orElseThrow()).build();
    return new Browser(new ChromeDriver(service, options), address);
  }

  private static Optional<File> onPath(String command) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, command))
        .filter(File::canExecute)
        .findFirst();
  }

  /** As on a first visit, in a wide window. */
  void reset() {
    String used = driver.getWindowHandle();
    String fresh = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
    driver.switchTo().window(used).close();
    driver.switchTo().window(fresh);
    driver.executeCdpCommand(
        "Storage.clearDataForOrigin",
        Map.of("origin", "http://" + address.getAuthority(), "storageTypes", "local_storage"));
    resize(1280, 800);
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void open() {
    driver.get(address.toString());
  }

  void open(String text) {
    driver.get(address + "#text=" + URLEncoder.encode(text, StandardCharsets.UTF_8));
  }

  private WebDriverWait waiting() {
    WebDriverWait wait = new WebDriverWait(driver, PATIENCE, Duration.ofMillis(40));
    wait.ignoring(StaleElementReferenceException.class);
    return wait;
  }

  WebElement find(String selector) {
    return waiting().until(ExpectedConditions.presenceOfElementLocated(By.cssSelector(selector)));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  /** Fails unless an element comes to show the text. */
  void expect(String selector, String text) {
    waiting()
        .withMessage(() -> "`" + text + "` in " + selector + ", which has " + texts(selector))
        .until(page -> texts(selector).stream().anyMatch(shown -> shown.contains(text)));
  }

  /** The first button in sight whose label has these words. */
  void press(String label) {
    By buttons =
        By.xpath("//button[contains(., '" + label + "')][not(ancestor::*[@inert or @hidden])]");
    waiting()
        .until(
            page -> {
              page.findElement(buttons).click();
              return true;
            });
  }

  void choose(String menu, String label) {
    expect(menu + " option", label);
    new Select(find(menu)).selectByVisibleText(label);
  }

  void type(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  String editor(String method) {
    return (String)
        driver.executeScript(
            "return arguments[0].CodeMirror[arguments[1]]()", find(".CodeMirror"), method);
  }

  /** Since the last call: exceptions, missing files and breaches of the content policy. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches(".*/api/.* status of 4\\d\\d .*"))
        .toList();
  }
}
