package hoare.cli.files;

import hoare.parser.text.Encodings;
import hoare.parser.text.Limits;
import hoare.verifier.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** A file that an argument names, by the path as given or found. */
public record SpecFile(String name, Content content) {
  public static final String EMPTY = "this file is empty";

  /** Opens the file. */
  public interface Content {
    InputStream open() throws IOException;
  }

  /** Says in the user's words why there is nothing to read. */
  public static final class Unreadable extends IOException {
    private static final long serialVersionUID = 1L;

    private final String id;

    public Unreadable(String id, String reason) {
      super(reason);
      this.id = id;
    }
  }

  public static boolean hasSpecName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".while") || lower.endsWith(".imp");
  }

  /** Whether it holds λ terms. */
  public static boolean hasTermsName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".lam");
  }

  public static SpecFile unreadable(String name, String reason) {
    return new SpecFile(
        name,
        () -> {
          throw new Unreadable("file", reason);
        });
  }

  public static SpecFile of(Path path) {
    return new SpecFile(path.toString(), () -> Files.newInputStream(path));
  }

  public static SpecFile of(String argument, InputStream standardInput) {
    if (argument.equals("-")) {
      return new SpecFile(
          argument,
          () -> new ByteArrayInputStream(standardInput.readNBytes(Limits.FILE_BYTES + 1)));
    }
    return path(argument)
        .map(
            path ->
                Files.isDirectory(path)
                    ? unreadable(argument, "this is a folder, but one file is needed")
                    : new SpecFile(argument, of(path).content))
        .orElseGet(() -> unreadable(argument, "this is not a valid path here"));
  }

  public static Optional<Path> path(String argument) {
    try {
      return argument.equals("-") || argument.isEmpty()
          ? Optional.empty()
          : Optional.of(Path.of(argument));
    } catch (InvalidPathException invalid) {
      return Optional.empty();
    }
  }

  /** The first bytes of the stream, if there are no more than so many. */
  public static byte[] bytes(Content content, int limit) throws IOException {
    try (InputStream stream = content.open()) {
      byte[] bytes = stream.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new Unreadable("limit", "this file is larger than " + (limit >> 20) + " MB");
      }
      return bytes;
    }
  }

  /** What {@code work} makes of the text, or one error that says why there is none. */
  public List<Result> results(Function<String, List<Result>> work) {
    String text;
    try {
      text = text();
    } catch (IOException failure) {
      return List.of(error(failure));
    }
    return work.apply(text);
  }

  /** Fails with a reason in the user's words if it is no text, or a blank one. */
  public String text() throws IOException {
    String text =
        Encodings.decode(bytes(content, Limits.FILE_BYTES))
            .orElseThrow(
                () ->
                    new Unreadable(
                        "file", "this is not a text file; save the spec as plain text in UTF-8"));
    if (text.isBlank()) {
      throw new Unreadable("file", EMPTY);
    }
    return text;
  }

  public static Result error(IOException failure) {
    return Result.error(
        failure instanceof Unreadable refusal ? refusal.id : "file", reason(failure));
  }

  public static String reason(IOException failure) {
    if (failure instanceof Unreadable) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "this is a file, but a folder is needed";
    }
    return failure instanceof AccessDeniedException
        ? "you have no permission to use this"
        : "this cannot be used: " + failure.getMessage();
  }
}
