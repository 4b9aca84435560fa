package io.sinker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import io.sinker.workbook.SavedBook;
import io.sinker.workbook.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar and the launcher as whole processes, away from the checkout. */
class PackagedJarIT {

  private static final Path JAR = Path.of("target", "sinker.jar").toAbsolutePath();
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private record Run(int status, String out, String err) {}

  @TempDir Path folder;

  private Path jar;

  @BeforeEach
  void copyTheJar() throws IOException {
    jar = Files.copy(JAR, folder.resolve("sinker.jar"));
  }

  @Test
  void pricesTheTemplateWithNothingOnStandardError() throws Exception {
    Files.copy(Path.of("excel-templates", "westvaco.xlsx"), folder.resolve("westvaco.xlsx"));
    Run run = run(JAVA, "-jar", jar, "recalc", "westvaco.xlsx");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("0 failures").containsPattern("11[456]\\.\\d{4}");
    assertThat(folder.resolve("westvaco.priced.xlsx")).exists();
  }

  @Test
  void aProcessorThatCannotFuseGivesTheSamePrices() throws Exception {
    Path book = Path.of("examples", "book").toAbsolutePath();
    Run usual = run(JAVA, "-jar", jar, "price", book);
    Run unfused = run(JAVA, "-XX:-UseFMA", "-jar", jar, "price", book);
    assertThat(unfused.status()).isZero();
    assertThat(toSixDigits(unfused.out())).isEqualTo(toSixDigits(usual.out())).contains("1.");
  }

  private static String toSixDigits(String text) {
    return Pattern.compile("\\d+\\.\\d+")
        .matcher(text)
        .replaceAll(number -> String.format(Locale.ROOT, "%.5e", Double.valueOf(number.group())));
  }

  @Test
  void carriesTheLicencesOfItsLibraries() throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      assertThat(text(zip, "NOTICE")).contains("Apache POI", "Log4j");
      assertThat(text(zip, "NOTICE.txt")).contains("Commons Math", "Strata", "Joda");
      assertThat(text(zip, "LICENSE")).contains("Apache License", "JNA");
      assertThat(text(zip, "THIRD-PARTY.txt")).contains("progressbar", "JLine");
    }
  }

  @Test
  void refusesAWorkbookThatOutgrowsItsMemory() throws Exception {
    TestBook book = new TestBook().formula("K1", "SINKER.VERSION()");
    for (int row = 1; row <= 60_000; row++) {
      book.row("A" + row, row, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    }
    Run run = run(JAVA, "-Xmx16m", "-jar", jar, "recalc", book.write(folder.resolve("a.xlsx")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("a.xlsx", "out of memory", "-Xmx");
    assertThat(folder.resolve("a.priced.xlsx")).doesNotExist();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It limits file size through sh.")
  void aWriteThatFailsLeavesTheInputWholeEvenInPlace() throws Exception {
    Path input = withPicture(1 << 20);
    byte[] original = Files.readAllBytes(input);
    String limited = "ulimit -f 200; exec \"$@\"";
    Run run = run("sh", "-c", limited, "sh", JAVA, "-jar", jar, "recalc", "--in-place", input);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("cannot write");
    assertThat(input).hasBinaryContent(original);
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void aKillWhileWritingLeavesAWholeWorkbook() throws Exception {
    Path input = withPicture(40 << 20);
    Process process = start(JAVA, "-jar", jar, "recalc", "--in-place", input);
    while (process.isAlive() && folder.toFile().list((in, n) -> n.endsWith(".tmp")).length == 0) {
      Thread.sleep(1);
    }
    process.destroyForcibly().waitFor();
    assertThat(new SavedBook(input).parts().get("xl/media/noise.png")).hasSize(40 << 20);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a shell script.")
  void theLauncherBuildsOnlyWhenTheJarIsMissingOrStale() throws Exception {
    Path checkout = Files.createDirectories(folder.resolve("my checkout"));
    Path source = Files.createDirectories(checkout.resolve("src/main")).resolve("A.java");
    Files.writeString(source, "");
    Files.writeString(checkout.resolve("pom.xml"), "");
    Files.copy(Path.of("sinker"), checkout.resolve("sinker"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout", "sinker"));
    // Stands in for Maven, which is running this test.
    Path maven = folder.resolve("mvn");
    Files.writeString(maven, "#!/bin/sh\nmkdir -p target && cp ../sinker.jar target\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    String path = "PATH=" + folder + ":" + System.getenv("PATH");

    assertThat(run("env", path, link, "--version").err()).contains("building");
    assertThat(run("env", path, link, "--version"))
        .matches(run -> run.err().isEmpty() && run.out().startsWith("sinker "));
    Files.setLastModifiedTime(checkout.resolve("target/sinker.jar"), FileTime.fromMillis(0));
    assertThat(run("env", path, link, "--version").err()).contains("building");
    assertThat(run("env", "JAVA_HOME=" + folder, link))
        .matches(run -> run.status() == 2 && run.err().contains("install Java 17"));
  }

  private Path withPicture(int bytes) {
    byte[] noise = new byte[bytes];
    new SplittableRandom(1).nextBytes(noise);
    Map<String, byte[]> parts = new TestBook().formula("A1", "SINKER.VERSION()").parts();
    parts.put("xl/media/noise.png", noise);
    return TestBook.write(folder.resolve("a.xlsx"), parts);
  }

  private static String text(ZipFile zip, String name) throws IOException {
    return new String(zip.getInputStream(zip.getEntry("META-INF/" + name)).readAllBytes(), UTF_8);
  }

  private Process start(Object... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out.txt").toFile())
            .redirectError(folder.resolve("err.txt").toFile());
    // The JVM announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    return builder.start();
  }

  private Run run(Object... command) throws IOException, InterruptedException {
    Process process = start(command);
    assertThat(process.waitFor(2, MINUTES)).as("the command ends").isTrue();
    return new Run(
        process.exitValue(),
        Files.readString(folder.resolve("out.txt")),
        Files.readString(folder.resolve("err.txt")));
  }
}
