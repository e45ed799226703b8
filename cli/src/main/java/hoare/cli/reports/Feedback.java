package hoare.cli.reports;

import hoare.cli.files.SpecFile;
import java.io.IOException;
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

  private final int sharedLength;
  private final Set<String> taken = new HashSet<>();

  public Feedback(Path folder, List<SpecFile> submissions) throws IOException {
    String shared =
        submissions.stream().map(SpecFile::name).reduce(Feedback::commonStart).orElse("");
    sharedLength = shared.lastIndexOf('/') + 1;
    this.folder = Files.createDirectories(folder);
  }

  private static String commonStart(String first, String second) {
    int differ = Arrays.mismatch(first.toCharArray(), second.toCharArray());
    return differ < 0 ? first : first.substring(0, differ);
  }

  static String text(List<Reported> file) {
    return Terminal.captured(plain -> new TextReport(plain).add(file)) + "\n";
  }

  @Override
  public void add(List<Reported> file) {
    try {
      Files.writeString(folder.resolve(name(file.get(0).file()) + ".txt"), text(file));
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
