package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Clicks through the reports in headless Chromium, which must be on the PATH with its driver. */
@Tag("slow")
class ReportIT {
  @TempDir static Path folder;
  private static ChromeDriver browser;

  private static File onPath(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(directory -> new File(directory, name))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not on the PATH"));
  }

  @BeforeAll
  static void start() throws IOException {
    Run.of(
            "front",
            Files.writeString(folder.resolve("study.toml"), "name = '</script><img src=x>'"),
            "--out",
            folder.resolve("front"))
        .ok();
    Path outline =
        Files.writeString(
            folder.resolve("ring.csv"),
            Files.readString(Path.of("configs/outline.csv")).replace("x,y", "x,</script>"));
    Run.of("tune", outline, "--closed", "--out", folder.resolve("tune")).ok();
    Random random = new Random(1);
    Path sites =
        Files.writeString(
            folder.resolve("sites.csv"),
            Sheet.csv(
                "site,t,level",
                12_000,
                i ->
                    "AB".charAt(i % 2)
                        + ","
                        + i / 2
                        + ","
                        + (50 * (i % 2)
                            + i / 200.0
                            + Math.sin(i / 150.0)
                            + 0.2 * random.nextGaussian())));
    Run.of("tune", sites, "--derivative", 1, "--out", folder.resolve("sites")).ok();
    Run.of(
            "front",
            "--family",
            "power",
            "--stopband",
            0.25,
            "--bandwidth",
            15.5,
            "--evaluations",
            1000,
            "--points",
            60,
            "--out",
            folder.resolve("three"))
        .ok();
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static void open(String name, int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    browser.get(folder.resolve(name).resolve("report.html").toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  @AfterEach
  void thePageIsQuietOfflineAndNoWiderThanTheScreen() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    assertThat(browser.getPageSource().replaceAll("(?s)<script.*?</script>", ""))
        .doesNotContain("NaN");
  }

  @ParameterizedTest
  @ValueSource(ints = {375, 1280})
  void hoveringClickingAndArrowingChangeTheWeight(int width) {
    open("front", width);
    assertThat(find("h1").getText()).startsWith("Use parabola:");
    assertThat(find("header").getText()).contains("</script><img src=x>");
    assertThat(find("#name").getText()).contains("knee");
    Set<String> commands = new HashSet<>(Set.of(find("#command").getText()));
    Set<String> curves = new HashSet<>(Set.of(find("#effect").getDomProperty("innerHTML")));
    browser.executeScript("document.getElementById('front').scrollIntoView()");
    for (Actions action :
        List.of(
            new Actions(browser).moveToElement(find("#front"), 40, 60),
            new Actions(browser).moveToElement(find("#front"), 110, 80).click(),
            new Actions(browser).sendKeys(Keys.ARROW_LEFT))) {
      action.perform();
      assertThat(commands.add(find("#command").getText())).isTrue();
      assertThat(curves.add(find("#effect").getDomProperty("innerHTML"))).isTrue();
      assertThat(find("#facts").getText()).contains("bias", "converges");
    }
    find("#whole").click();
    browser.findElements(By.cssSelector("button[data-index]")).get(1).click();
    assertThat(find("#facts").getText()).contains("+15.00% against rect");
    find("#command + button").click();
    assertThat(browser.executeScript("return getSelection().toString()"))
        .isEqualTo(find("#command").getText());
    assertThat(
            Run.of(
                    (Object[])
                        find("#command")
                            .getText()
                            .replace("phifront ", "")
                            .replace("data.csv", "configs/spectrum.csv")
                            .split(" ", -1))
                .ok())
        .startsWith("wavelength,intensity");
  }

  @ParameterizedTest
  @ValueSource(ints = {375, 1280})
  void theTuneReportShowsEachColumn(int width) {
    open("tune", width);
    assertThat(browser.findElements(By.cssSelector("#outline path"))).isNotEmpty();
    browser.findElements(By.cssSelector("#column option")).get(1).click();
    assertThat(find("#fit").getText()).contains("</script>");
    assertThat(find("body").getText()).contains("leaves out bias");
    assertThat(
            browser.executeScript(
                "return [...document.querySelectorAll('.scroll')].every(box => box.scrollWidth <= box.clientWidth)"))
        .isEqualTo(true);
    for (WebElement link : browser.findElements(By.cssSelector("a"))) {
      assertThat(folder.resolve("tune").resolve(link.getText())).exists();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {375, 1280})
  void aDesignIsDecidedOnTheFirstScreen(int width) {
    open("three", width);
    assertThat(find("#front").getRect().getY() + find("#front").getRect().getHeight())
        .isLessThan(667);
    assertThat(find("#front").getText()).contains("leakage, in dB");
    String opened = find("#front").getDomProperty("innerHTML");
    find("#in").click();
    assertThat(find("#front").getDomProperty("innerHTML")).isNotEqualTo(opened);
    find("#across").sendKeys("cutoff");
    assertThat(find("#front").getText()).contains("cutoff, in cycles per sample");
    new Actions(browser).moveToElement(find("#front"), 20, 0).click().perform();
    String flags =
        find("#command")
            .getText()
            .replace("phifront smooth data.csv ", "")
            .replace("--weight ", "");
    assertThat(
            find("#fir")
                .getDomProperty("textContent")
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(
            Run.of((Object[]) ("scheme " + flags + " --export fir").split(" ", -1))
                .ok()
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray());
    assertThat(browser.findElements(By.cssSelector("p a")))
        .isNotEmpty()
        .allMatch(link -> Files.exists(folder.resolve("three").resolve(link.getText())));
  }

  @Test
  void theSliderOffersSmootherAndRougherFitsOfASpectrum() {
    Run.of("tune", "configs/spectrum.csv", "--out", folder.resolve("spectrum")).ok();
    open("spectrum", 1280);
    assertThat(find("#slider").getDomProperty("max")).isEqualTo("16");
    String chosen = find("#fit").getDomProperty("innerHTML");
    for (Keys end : new Keys[] {Keys.HOME, Keys.END}) {
      find("#slider").sendKeys(end);
      assertThat(find("#stop").getText()).doesNotContain("The choice");
      assertThat(find("#fit").getDomProperty("innerHTML")).isNotEqualTo(chosen);
    }
  }

  /** The position that the readout gives at the middle of the chart, plus so many pixels. */
  private static double positionAt(int offset) {
    browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    new Actions(browser).moveToElement(find("#fit"), offset, 0).perform();
    return Double.parseDouble(find("#readout").getText().split(" ", -1)[1]);
  }

  @ParameterizedTest
  @ValueSource(ints = {375, 1280})
  void theTuneReportZoomsPansAndSlidesAlongTheFront(int width) {
    open("sites", width);
    browser.executeScript("document.getElementById('series').scrollIntoView()");
    browser.findElements(By.cssSelector("#series option")).get(1).click();
    double span = positionAt(100) - positionAt(0);
    // The second site is 50 + t/100, give or take 1.
    double fit = Double.parseDouble(find("#readout").getText().replaceAll(".*fit (\\S+).*", "$1"));
    assertThat(fit).isCloseTo(50 + positionAt(0) / 100, within(1.3));
    find("#in").click();
    double middle = positionAt(0);
    assertThat(positionAt(100) - middle).isCloseTo(0.4 * span, withinPercentage(5));
    new Actions(browser).clickAndHold().moveByOffset(-100, 0).release().perform();
    assertThat(positionAt(0) - middle).isCloseTo(0.4 * span, withinPercentage(5));
    find("#reset").click();
    assertThat(positionAt(100) - positionAt(0)).isCloseTo(span, withinPercentage(5));

    String chosen = find("#fit").getDomProperty("innerHTML");
    // No rougher scheme follows one tone better, so this front goes on only to the smoother side.
    find("#slider").sendKeys(Keys.ARROW_LEFT);
    assertThat(find("#fit").getDomProperty("innerHTML")).isNotEqualTo(chosen);
    String[] words = find("#command").getText().replace("phifront ", "").split(" ", -1);

    assertThat(Run.of((Object[]) words).ok()).startsWith("site,t,level");
  }

  @ParameterizedTest
  @ValueSource(ints = {375, 1280})
  void aBoundMovesTheChoiceAndItsResponse(int width) {
    open("three", width);
    String response = find("#response").getDomProperty("innerHTML");
    find("#most-noise").sendKeys(Keys.HOME);
    assertThat(find("#facts").getText()).contains("leakage", " dB");
    assertThat(find("#name").getText()).doesNotContain("knee", "outside");
    assertThat(find("#response").getDomProperty("innerHTML")).isNotEmpty().isNotEqualTo(response);
  }
}
