package hoare.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the spec files under a folder. */
public final class Folders extends SimpleFileVisitor<Path> {
  public static final String NO_SPECS = "this folder has no .while or .imp files";

  private final Path root;
  private final List<SpecFile> found = new ArrayList<>();

  private final Predicate<Path> included;

  private Folders(Path root, Predicate<Path> included) {
    this.root = root;
    this.included = included;
  }

  /** A glob is matched against a file's name, and against its path below the folder. */
  public static Predicate<Path> matching(List<String> globs) {
    List<PathMatcher> matchers =
        globs.stream()
            .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
            .toList();
    return path ->
        matchers.stream()
            .anyMatch(
                glob ->
                    glob.matches(path)
                        || glob.matches(path.getFileName())
                        || glob.matches(Path.of(".").resolve(path)));
  }

  public static List<SpecFile> expand(
      List<String> arguments, Predicate<Path> included, InputStream standardInput) {
    Predicate<Path> wanted = included.or(path -> SpecFile.hasSpecName(path.toString()));
    return arguments.stream()
        .flatMap(path -> expand(path, wanted, NO_SPECS, standardInput).stream())
        .toList();
  }

  /** The same for files of λ terms alone. */
  public static List<SpecFile> expandTerms(List<String> arguments, InputStream standardInput) {
    Predicate<Path> wanted = path -> SpecFile.hasTermsName(path.toString());
    return arguments.stream()
        .flatMap(
            path -> expand(path, wanted, "this folder has no .lam files", standardInput).stream())
        .toList();
  }

  /** The file itself, or the spec files in the folder in the order of their paths. */
  private static List<SpecFile> expand(
      String argument, Predicate<Path> included, String none, InputStream standardInput) {
    Optional<Path> folder = SpecFile.path(argument).filter(Files::isDirectory);
    if (folder.isEmpty()) {
      return List.of(SpecFile.of(argument, standardInput));
    }
    List<SpecFile> specs = search(folder.get(), included).specs();
    return specs.isEmpty() ? List.of(SpecFile.unreadable(argument, none)) : specs;
  }

  private static Folders search(Path folder, Predicate<Path> included) {
    Folders search = new Folders(folder, included);
    try {
      Files.walkFileTree(
          folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    } catch (IOException failure) {
      search.visitFileFailed(folder, failure);
    }
    return search;
  }

  /** The spec files, and whatever could not be looked at. */
  private List<SpecFile> specs() {
    return found.stream().sorted(Comparator.comparing(SpecFile::name)).toList();
  }

  /** Hidden files are the copies that editors, archivers and version control keep. */
  private boolean isHidden(Path path) {
    return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (isHidden(file)) {
      return FileVisitResult.CONTINUE;
    }

    if (included.test(root.relativize(file))) {
      // Reading a named pipe or a device might never end.
      found.add(
          attributes.isOther()
              ? SpecFile.unreadable(file.toString(), "this is not a regular file")
              : SpecFile.of(file));
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
      found.add(SpecFile.unreadable(file.toString(), SpecFile.reason(failure)));
    }
    return FileVisitResult.CONTINUE;
  }
}
