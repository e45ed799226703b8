package hoare.cli.reports;

import hoare.cli.files.SpecFile;
import hoare.verifier.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the full report on each submission into a folder. */
public final class Feedback implements Report {
  private static final int MAX_NAME = 60;

  private final Path folder;
  private final Replay replay;
  private final int sharedLength;
  private final Set<String> taken = new HashSet<>();

  public Feedback(Path folder, List<SpecFile> submissions, Replay replay) throws IOException {
    String shared =
        submissions.stream().map(SpecFile::name).reduce(Feedback::commonStart).orElse("");
    sharedLength = shared.lastIndexOf('/') + 1;
    this.folder = Files.createDirectories(folder);
    this.replay = replay;
  }

  private static String commonStart(String first, String second) {
    int differ = Arrays.mismatch(first.toCharArray(), second.toCharArray());
    return differ < 0 ? first : first.substring(0, differ);
  }

  static String text(String file, List<Result> results, Replay replay) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    new TextReport(Terminal.plain(out), replay).add(file, results);
    return text.toString().stripTrailing() + "\n";
  }

  @Override
  public void finish() {}

  @Override
  public void add(String file, List<Result> results) {
    try {
      Files.writeString(folder.resolve(name(file) + ".txt"), text(file, results, replay));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** From the part of its path that names the student. Nothing in it can leave the folder. */
  private String name(String file) {
    List<String> parts =
        Arrays.asList(
            file.substring(sharedLength)
                .replaceFirst("(?i)\\.(while|imp)$", "")
                .split("[/\\\\]", -1));
    String stem =
        parts.stream()
            .map(
                part ->
                    Normalizer.normalize(part, Normalizer.Form.NFC)
                        .replaceAll("[^\\p{L}\\p{N}_]+", "-")
                        .replaceAll("^-|-$", ""))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("-"));
    String cut =
        stem.isEmpty()
            ? "submission"
            : stem.codePoints()
                .limit(MAX_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    String unique = cut;
    for (int count = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); count++) {
      unique = cut + "-" + count;
    }
    return unique;
  }
}
