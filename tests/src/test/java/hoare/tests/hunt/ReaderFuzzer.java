package hoare.tests.hunt;

import hoare.cli.reports.ExitStatus;
import hoare.lambda.reading.LambdaFile;
import hoare.parser.ParsedText;
import hoare.parser.Parser;
import hoare.parser.text.DeepStack;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Markup;
import hoare.parser.text.Source;
import hoare.syntax.Conventions;
import hoare.tests.generators.Damage;
import hoare.tests.grading.Classroom;
import hoare.tests.support.Invocation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Damages the input of each reader but that of spec files. Each must be read, or refused with a
 * place.
 */
public final class ReaderFuzzer {
  /** What is damaged. */
  enum Input {
    DOCUMENT,
    TREE,
    TERMS,
    DOWNLOAD,
    WORKSHEET
  }

  private static final int HANG_SECONDS = 10;
  private static final String MARKUP =
      " $$ \\( \\) \\[ \\] \\{ \\} \\\\ & % # ^ _ ` ``` ** <!-- <sub> &amp; ---- \\begin{align} \\end{align} \\begin{verbatim} \\verb \\item \\def\\a#1{\\a} \\frac \\infer \\infer2 \\AxiomC \\BinaryInfC \\RightLabel \\text \\hline \\hoare where procedure Precondition: \uFDD0 \uFDD1 \u2062";
  private static final List<String> SHEETS =
      List.of(
          "Identifier,Full name,Group,Status,Grade,Maximum grade\nParticipant 7,\"Byron, Ada\",A,Submitted,,5.00\nParticipant 8,Bo,,Submitted,1.50,5.00\n",
          "\uFEFFsep=;\r\nID;Vollständiger Name;Status;Bewertung;Bestwertung\r\nTeilnehmer/in7;Ada;Abgegeben;;5,00\r\n",
          "Student,ID,SIS User ID,Section,sheet1 (11),Quiz (12)\n    Points Possible,,,,5.00,9\n\"Byron, Ada\",7,ada,A,,3\n");

  private final Classroom room;
  private final Damage documents;
  private final Damage trees;
  private final Damage terms;
  private final Damage sheets =
      new Damage(
          SHEETS,
          ", ; \t \" \"\" \n \r \uFEFF sep= ID Grade Status Scale (1) 1e9 -1 \u0000 \uD800");
  private final Damage names;
  private final List<String> listings;

  /** The files of a download are written to {@code folder}. */
  ReaderFuzzer(Path root, Path folder) throws IOException {
    Path resources = root.resolve("tests/src/test/resources");
    room = new Classroom(folder);
    List<String> texts = column(resources.resolve("documents.txt"), 2);
    documents = new Damage(texts, ParserFuzzer.STRAY + MARKUP);
    trees =
        new Damage(
            texts.stream()
                .filter(Pattern.compile("(?i)----|\\\\infer|\\\\d?frac|\\\\Axiom").asPredicate())
                .toList(),
            ParserFuzzer.STRAY + MARKUP);
    terms =
        new Damage(
            Stream.of(Damage.texts(root.resolve("specs"), ".lam"), Damage.texts(resources, ".lam"))
                .flatMap(List::stream)
                .toList(),
            ParserFuzzer.STRAY + " λ = →β →* π₁ ⊥ ⋈ × ℕ let in");
    listings = column(resources.resolve("downloads.txt"), 0);
    names =
        new Damage(
            listings.stream()
                .flatMap(listing -> Stream.of(listing.split("\\|", -1)))
                .map(entry -> entry.split("=", 2)[0])
                .toList(),
            "/ // \\ .. . _ _1_ .zip .git .html __MACOSX submission_metadata.yml Team LATE \u0000 \n 😀");
  }

  private static List<String> column(Path table, int index) throws IOException {
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(row -> row.split(" § ", -1)[index].replace('⏎', '\n'))
        .toList();
  }

  /**
   * Whether the input is free of errors. It throws if the reader breaks its promise. {@code length}
   * characters are added by repetition.
   */
  boolean read(Input input, long seed, int length) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    return switch (input) {
      case DOCUMENT -> document(text(documents, length, random), random);
      case TREE -> document(text(trees, length, random), random);
      case TERMS -> terms(text(terms, length, random), random.nextBoolean());
      case DOWNLOAD -> graded(download(length, random));
      case WORKSHEET -> {
        Path sheet =
            Files.write(
                room.folder().resolve("in.csv"),
                text(sheets, length, random)
                    .getBytes(
                        random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        yield graded(
            room.archive("Ada_7_assignsubmission_file/a.while=both"),
            "--worksheet",
            sheet.toString(),
            "--output",
            room.folder().resolve("out.csv").toString());
      }
    };
  }

  private static String text(Damage damage, int length, SplittableRandom random) {
    return Damage.pumped(damage.mutant(random), length, random);
  }

  private static boolean document(String text, SplittableRandom random) {
    return document(text, List.of(Markup.values()).get(random.nextInt(Markup.values().length)));
  }

  static boolean document(String text, Markup markup) {
    ParsedText parsed = Parser.read(text, markup, Conventions.PLAIN, Parser.Purpose.PROVING);
    parsed.items().forEach(item -> ParserFuzzer.check(item, parsed.source()));
    return parsed.items().stream().allMatch(item -> item.content().isPresent());
  }

  static boolean terms(String text, boolean typed) {
    Source source = new Source(text);
    List<Diagnostic> found =
        DeepStack.run(() -> LambdaFile.read(source, typed)).items().stream()
            .flatMap(item -> item.diagnostics().stream())
            .toList();
    if (!found.stream().allMatch(one -> ParserFuzzer.isLocated(one, source))) {
      throw new IllegalStateException(found.toString());
    }
    return found.stream().noneMatch(Diagnostic::isError);
  }

  /** Its names, its texts or the bytes of the archive are damaged. */
  private String download(int length, SplittableRandom random) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Map.Entry<String, byte[]> file :
        Classroom.files(listings.get(random.nextInt(listings.size()))).entrySet()) {
      byte[] bytes = file.getValue();
      switch (random.nextInt(6)) {
        case 0 ->
            files.put(
                text(names, Math.min(length, 10_000), random).replaceAll("\\p{Cs}", ""), bytes);
        case 1 -> files.put(file.getKey(), flipped(bytes, random));
        case 2 ->
            files.put(
                file.getKey(),
                Damage.pumped(new String(bytes, StandardCharsets.UTF_8), length, random)
                    .getBytes(StandardCharsets.UTF_8));
        default -> files.put(file.getKey(), bytes);
      }
    }
    byte[] archive = Classroom.zipped(files);
    return Files.write(
            Files.createTempFile(room.folder(), "", ".zip"),
            random.nextInt(3) == 0 ? flipped(archive, random) : archive)
        .toString();
  }

  private static byte[] flipped(byte[] bytes, SplittableRandom random) {
    byte[] damaged =
        Arrays.copyOf(
            bytes, random.nextInt(8) == 0 ? random.nextInt(bytes.length + 1) : bytes.length);
    for (int left = 1 + random.nextInt(4); left > 0 && damaged.length > 0; left--) {
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
    }
    return damaged;
  }

  /** An error must name the file that it is about. */
  private boolean graded(String download, String... options) throws IOException {
    Invocation graded =
        room.grade(
            Stream.concat(
                    Stream.of(
                        "--debug", "--jobs", "1", "--effort", "0.01", "--format", "json", download),
                    Stream.of(options))
                .toArray(String[]::new));
    Files.delete(Path.of(download));
    if (graded.status() == ExitStatus.DEFECT
        || (graded.status() == ExitStatus.ERROR
            && !(graded.out() + graded.err()).contains(room.folder().toString()))) {
      throw new IllegalStateException(graded.err());
    }
    return graded.status() != ExitStatus.ERROR;
  }

  /**
   * The arguments are the project's root, a scratch folder, the number of cases for each input, the
   * first seed, the length to add, and any inputs to keep to.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    ReaderFuzzer fuzzer = new ReaderFuzzer(Path.of(arguments[0]), Path.of(arguments[1]));
    long first = Long.parseLong(arguments[3]);
    int faults = 0;
    for (Input input :
        arguments.length > 5
            ? Stream.of(arguments).skip(5).map(Input::valueOf).toList()
            : List.of(Input.values())) {
      Map<String, Integer> counts = new TreeMap<>();
      for (long seed = first; seed < first + Long.parseLong(arguments[2]); seed++) {
        counts.merge(fuzzer.outcome(input, seed, Integer.parseInt(arguments[4])), 1, Integer::sum);
      }
      System.out.println(input + " " + counts);
      faults += counts.getOrDefault("defects", 0) + counts.getOrDefault("hangs", 0);
    }
    System.exit(faults == 0 ? 0 : 1);
  }

  private String outcome(Input input, long seed, int length) throws InterruptedException {
    FutureTask<Boolean> task = new FutureTask<>(() -> read(input, seed, length));
    Thread worker = DeepStack.thread(task);
    worker.start();
    try {
      return task.get(HANG_SECONDS, TimeUnit.SECONDS) ? "read" : "errors";
    } catch (ExecutionException defect) {
      System.out.printf(
          "// %s, seed %d: %.900s at %s%n",
          input,
          seed,
          defect.getCause(),
          ownFrames(Objects.requireNonNull(defect.getCause()).getStackTrace()));
      return "defects";
    } catch (TimeoutException slow) {
      System.out.printf(
          "// %s, seed %d: still at %s%n", input, seed, ownFrames(worker.getStackTrace()));
      worker.join();
      return "hangs";
    }
  }

  private static List<String> ownFrames(StackTraceElement[] stack) {
    return Stream.of(stack)
        .filter(frame -> frame.getClassName().startsWith("hoare."))
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .limit(6)
        .toList();
  }
}
