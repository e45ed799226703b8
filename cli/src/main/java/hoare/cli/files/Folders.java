package hoare.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Finds the spec files under a folder. */
public final class Folders extends SimpleFileVisitor<Path> {
  static final String NO_SPECS = "this folder has no .while or .imp files";

  private final Path root;
  private final List<SpecFile> found = new ArrayList<>();
  private final List<Path> visited = new ArrayList<>();

  private Folders(Path root) {
    this.root = root;
  }

  public static List<SpecFile> expand(List<String> arguments, InputStream standardInput) {
    return arguments.stream().flatMap(path -> expand(path, standardInput).stream()).toList();
  }

  /** The file itself, or the spec files in the folder in the order of their paths. */
  public static List<SpecFile> expand(String argument, InputStream standardInput) {
    Optional<Path> folder = SpecFile.path(argument).filter(Files::isDirectory);
    if (folder.isEmpty()) {
      return List.of(SpecFile.of(argument, standardInput));
    }
    List<SpecFile> specs = search(folder.get()).specs();
    return specs.isEmpty() ? List.of(SpecFile.unreadable(argument, NO_SPECS)) : specs;
  }

  static Folders search(Path folder) {
    Folders search = new Folders(folder);
    try {
      Files.walkFileTree(
          folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    } catch (IOException failure) {
      search.visitFileFailed(folder, failure);
    }
    return search;
  }

  /** The spec files, and whatever could not be looked at. */
  List<SpecFile> specs() {
    return found.stream().sorted(Comparator.comparing(SpecFile::name)).toList();
  }

  /** The files of any type and the folders below the root. */
  List<Path> visited() {
    return visited.stream().filter(path -> !path.equals(root)).toList();
  }

  /** Hidden files are the copies that editors, archivers and version control keep. */
  private boolean isHidden(Path path) {
    return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    if (isHidden(folder)) {
      return FileVisitResult.SKIP_SUBTREE;
    }
    visited.add(folder);
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (isHidden(file)) {
      return FileVisitResult.CONTINUE;
    }
    visited.add(file);
    if (SpecFile.hasSpecName(file.toString())) {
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
