package hoare.cli.files;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells from the paths in a class's folder or archive who may have handed in something other than a
 * spec. A path is a list of names, and that of a folder ends with an empty one.
 */
final class Roster {
  private static final int MAX_WRAPPERS = 8;

  private final List<List<String>> paths;

  /** How many names the path of a student's own file or folder has. */
  private final int depth;

  /** How many folders around the students are usual: one in an archive, and none in a folder. */
  private final int usualWrappers;

  Roster(List<List<String>> paths, int usualWrappers) {
    this.paths = paths;
    this.usualWrappers = usualWrappers;
    int level = 1;
    while (isWrapper(level)) {
      level++;
    }
    depth = level;
  }

  /** An export may wrap the students in further folders, and put an index beside them. */
  private boolean isWrapper(int level) {
    return level <= MAX_WRAPPERS
        && folders(level).size() == 1
        && !hasSpec(level)
        && (hasSpec(level + 1) || !folders(level + 1).isEmpty());
  }

  private Set<List<String>> folders(int level) {
    return paths.stream()
        .filter(path -> path.size() > level)
        .map(path -> path.subList(0, level))
        .collect(Collectors.toSet());
  }

  private boolean hasSpec(int level) {
    return paths.stream().anyMatch(path -> path.size() == level && isSpec(path));
  }

  private static boolean isSpec(List<String> path) {
    return SpecFile.hasSpecName(path.get(path.size() - 1));
  }

  /** A lone folder with a spec in it may be one student's, so its folders need not be students. */
  private boolean mayBeOneStudent() {
    return depth - 1 > usualWrappers && hasSpec(depth);
  }

  /** The students' folders that hold no spec. */
  List<List<String>> emptyHanded() {
    Set<List<String>> handedIn =
        paths.stream()
            .filter(path -> path.size() > depth && isSpec(path))
            .map(path -> path.subList(0, depth))
            .collect(Collectors.toSet());
    return mayBeOneStudent()
        ? List.of()
        : folders(depth).stream().filter(folder -> !handedIn.contains(folder)).toList();
  }

  /** The other files that are not in a student's folder. */
  List<List<String>> passedOver() {
    boolean all = mayBeOneStudent();
    return paths.stream()
        .filter(path -> !isSpec(path) && !path.get(path.size() - 1).isEmpty())
        .filter(path -> all || path.size() <= depth)
        .toList();
  }
}
