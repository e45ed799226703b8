package hoare.cli;

import hoare.parser.text.Encodings;
import hoare.parser.text.Limits;
import hoare.parser.text.Severity;
import hoare.verifier.Finding;
import hoare.verifier.Place;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A file that an argument names, by the path as given or found.
 *
 * @param path absent for standard input
 * @param problem why it cannot be read, if that is already known
 */
record SpecFile(String name, Optional<Path> path, Optional<String> problem) {
  static SpecFile unreadable(String name, String problem) {
    return new SpecFile(name, Optional.empty(), Optional.of(problem));
  }

  static SpecFile of(String argument) {
    if (argument.equals("-")) {
      return new SpecFile(argument, Optional.empty(), Optional.empty());
    }
    try {
      return new SpecFile(argument, Optional.of(Path.of(argument)), Optional.empty());
    } catch (InvalidPathException invalid) {
      return unreadable(argument, "this is not a valid path here");
    }
  }

  /**
   * What {@code work} makes of the text, or what {@code refusal} makes of the reason that there is
   * none.
   */
  <T> T read(InputStream standardInput, Function<String, T> work, Function<Finding, T> refusal) {
    if (problem.isPresent()) {
      return refusal.apply(finding("file", problem.get()));
    }
    if (path.filter(Files::isDirectory).isPresent()) {
      return refusal.apply(finding("file", "this is a folder, but one file is needed"));
    }
    byte[] bytes;
    try (InputStream stream =
        path.isPresent() ? Files.newInputStream(path.get()) : InputStream.nullInputStream()) {
      bytes = (path.isPresent() ? stream : standardInput).readNBytes(Limits.FILE_BYTES + 1);
    } catch (IOException failure) {
      return refusal.apply(finding("file", reason(failure)));
    }
    if (bytes.length > Limits.FILE_BYTES) {
      return refusal.apply(
          finding("limit", "this file is larger than " + (Limits.FILE_BYTES >> 20) + " MB"));
    }
    Optional<String> text = Encodings.decode(bytes);
    if (text.isEmpty()) {
      return refusal.apply(
          finding("file", "this is not a text file; save the spec as plain text in UTF-8"));
    }
    return text.get().isBlank()
        ? refusal.apply(finding("file", "this file is empty"))
        : work.apply(text.get());
  }

  List<Result> results(InputStream standardInput, Function<String, List<Result>> work) {
    return read(
        standardInput,
        work,
        error ->
            List.of(
                new Result(Optional.empty(), 1, Verdict.ERROR, List.of(error), Optional.empty())));
  }

  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    return failure instanceof AccessDeniedException
        ? "you have no permission to read this"
        : "this cannot be read: " + failure.getMessage();
  }

  private static Finding finding(String id, String message) {
    return new Finding(
        id,
        Severity.ERROR,
        new Place(1, 1, 0, ""),
        Optional.empty(),
        message,
        "",
        List.of(),
        Optional.empty(),
        Optional.empty());
  }
}
