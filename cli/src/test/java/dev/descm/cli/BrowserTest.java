package dev.descm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

class BrowserTest {
  private static Optional<File> onPath(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst();
  }

  private static ChromeDriver browser() {
    assumeTrue(
        System.getenv("CI") != null
            || (onPath("chromium").isPresent() && onPath("chromedriver").isPresent()),
        "Chromium is not installed");
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium").orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver").orElseThrow())
            .build(),
        options);
  }

  @Test
  void thePageHasChartsSortsItsTablesAndLogsNothing(@TempDir Path folder) {
    Path page = folder.resolve("report.html");
    Outcome.of("report", "../bench/src/test/resources/jmh/modes.json", "../results", "--out", page)
        .expect(0);
    ChromeDriver browser = browser();
    try {
      browser.get(page.toUri().toString());
      assertThat(browser.findElements(By.cssSelector("figure svg")))
          .hasSizeGreaterThan(4)
          .allMatch(chart -> chart.getSize().getWidth() > 300);
      assertThat(browser.findElements(By.tagName("b"))).isEmpty();
      WebElement table = browser.findElement(By.xpath("//table[.//td[text()='label=<b>&_%|']]"));
      WebElement header = table.findElement(By.xpath(".//button[text()='score']"));
      assertThat(scores(table)).hasSize(12).isNotEqualTo(scores(table).stream().sorted().toList());
      header.click();
      assertThat(scores(table)).isSorted();
      header.click();
      assertThat(scores(table)).isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    } finally {
      browser.quit();
    }
  }

  private static List<Double> scores(WebElement table) {
    return table.findElements(By.cssSelector("td:last-child")).stream()
        .map(cell -> Double.valueOf(cell.getDomAttribute("data-value")))
        .toList();
  }
}
