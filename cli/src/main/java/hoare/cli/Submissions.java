package hoare.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Finds the submissions in files, folders and archives. An archive is read in place, one entry at a
 * time.
 */
final class Submissions implements AutoCloseable {
  static final int MAX_UNPACKED_BYTES = 1 << 20;
  static final int MAX_ENTRIES = 20_000;

  private static final String NO_SPEC = "this folder has no .while or .imp file";

  private final String task;
  private final InputStream standardInput;
  private final List<ZipFile> archives = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();

  Submissions(String task, InputStream standardInput) {
    this.task = task;
    this.standardInput = standardInput;
  }

  List<SpecFile> in(List<String> arguments) {
    return arguments.stream().flatMap(argument -> in(argument).stream()).toList();
  }

  /**
   * The other files that lie beside the submissions. Each may be a student's, of the wrong type.
   */
  List<String> passedOver() {
    return passedOver.stream().sorted().toList();
  }

  private List<SpecFile> in(String argument) {
    Optional<Path> path = SpecFile.path(argument);
    try {
      if (path.filter(Files::isDirectory).isPresent()) {
        return folder(argument, path.get());
      }
      return path.isPresent() && argument.toLowerCase(Locale.ROOT).endsWith(".zip")
          ? archive(argument, path.get())
          : List.of(SpecFile.of(argument, standardInput));
    } catch (ZipException damaged) {
      return List.of(
          SpecFile.unreadable(
              argument, "this is not a readable zip archive: " + damaged.getMessage()));
    } catch (IOException failure) {
      return List.of(SpecFile.unreadable(argument, SpecFile.reason(failure)));
    }
  }

  private List<SpecFile> folder(String argument, Path folder) throws IOException {
    Optional<Path> own = SpecFile.path(task).map(path -> path.toAbsolutePath().normalize());
    List<SpecFile> found = new ArrayList<>(Folders.expand(argument, standardInput));
    if (found.removeIf(
            file ->
                SpecFile.path(file.name())
                    .map(path -> path.toAbsolutePath().normalize())
                    .equals(own))
        && found.isEmpty()) {
      return List.of(SpecFile.unreadable(argument, "this folder has only the task"));
    }
    try (Stream<Path> children = Files.list(folder)) {
      List<Path> visible =
          children.filter(child -> !isHidden(String.valueOf(child.getFileName()))).toList();
      visible.stream()
          .filter(Files::isRegularFile)
          .map(Path::toString)
          .filter(name -> !SpecFile.hasSpecName(name))
          .forEach(passedOver::add);
      return withEmptyHanded(
          found, visible.stream().filter(Files::isDirectory).map(Path::toString).toList());
    }
  }

  /** A student whose folder has no spec still gets a row. */
  private static List<SpecFile> withEmptyHanded(List<SpecFile> found, Collection<String> folders) {
    TreeSet<String> names =
        found.stream().map(SpecFile::name).collect(Collectors.toCollection(TreeSet::new));
    Stream<SpecFile> missing =
        folders.stream()
            .filter(
                folder ->
                    !names.contains(folder)
                        && !String.valueOf(names.ceiling(folder + "/")).startsWith(folder + "/"))
            .map(folder -> SpecFile.unreadable(folder, NO_SPEC));
    return Stream.concat(found.stream(), missing)
        .sorted(Comparator.comparing(SpecFile::name))
        .toList();
  }

  private static boolean isHidden(String path) {
    return Arrays.stream(path.split("/", -1))
        .anyMatch(
            part -> (part.startsWith(".") && !part.matches("\\.\\.?")) || part.equals("__MACOSX"));
  }

  private List<SpecFile> archive(String argument, Path path) throws IOException {
    ZipFile zip = open(path);
    archives.add(zip);
    if (zip.size() > MAX_ENTRIES) {
      return List.of(
          SpecFile.unreadable(argument, "this archive has more than " + MAX_ENTRIES + " entries"));
    }
    List<SpecFile> found = new ArrayList<>();
    List<List<String>> paths = new ArrayList<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName().replace('\\', '/');
      if (!isHidden(name)) {
        paths.add(List.of(name.split("/", -1)));
        if (SpecFile.hasSpecName(name)) {
          found.add(
              new SpecFile(
                  argument + "/" + name,
                  () ->
                      new ByteArrayInputStream(
                          SpecFile.bytes(() -> zip.getInputStream(entry), MAX_UNPACKED_BYTES))));
        }
      }
    }
    // An export may wrap the students' folders in one more.
    int depth = paths.stream().map(parts -> parts.get(0)).distinct().count() == 1 ? 2 : 1;
    Set<String> folders =
        paths.stream()
            .filter(parts -> parts.size() > depth)
            .map(parts -> argument + "/" + String.join("/", parts.subList(0, depth)))
            .collect(Collectors.toSet());
    paths.stream()
        .filter(parts -> parts.size() <= depth)
        .map(parts -> argument + "/" + String.join("/", parts))
        .filter(name -> !name.endsWith("/") && !SpecFile.hasSpecName(name))
        .forEach(passedOver::add);
    List<SpecFile> all = withEmptyHanded(found, folders);
    return all.isEmpty()
        ? List.of(SpecFile.unreadable(argument, "this archive has no .while or .imp file"))
        : all;
  }

  /** Older archivers write names in the code page of DOS. */
  private static ZipFile open(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile());
    } catch (ZipException notUtf8) {
      return new ZipFile(path.toFile(), Charset.forName("IBM437"));
    }
  }

  @Override
  public void close() throws IOException {
    for (ZipFile archive : archives) {
      archive.close();
    }
  }
}
