package hoare.server.lsp;

import hoare.verifier.Assessment;
import hoare.verifier.Draft;
import hoare.verifier.Entry;
import hoare.verifier.Options;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One version of an open document, with what has been found out about it so far. */
final class Revision {
  /** Verdicts that come faster than this are shown together, so that the marks do not flicker. */
  private static final long BATCH_NANOS = Duration.ofMillis(300).toNanos();

  private final String uri;
  private final int version;
  private final String text;
  private final Options options;
  private final Editor editor;
  private final Map<Integer, CompletableFuture<Optional<Assessment>>> assessments =
      new ConcurrentHashMap<>();
  private final CompletableFuture<Optional<Assessment>> over = new CompletableFuture<>();
  private final Object reading = new Object();
  private @Nullable Draft draft;
  private @Nullable Future<?> verifying;

  Revision(String uri, int version, String text, Options options, Editor editor) {
    this.uri = uri;
    this.version = version;
    this.text = text;
    this.options = options;
    this.editor = editor;
  }

  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  /** Read only when first needed, since most versions are gone before that. */
  Draft draft() {
    synchronized (reading) {
      draft = draft == null ? new Draft(text, options) : draft;
      return draft;
    }
  }

  synchronized void start(Scheduler scheduler) {
    verifying = scheduler.afterPause(this::verify);
  }

  /** Stops the work. After this, nothing about this version reaches the editor. */
  synchronized void retire() {
    end();
    if (verifying != null) {
      verifying.cancel(true);
    }
  }

  private void end() {
    over.complete(Optional.empty());
    assessments.values().forEach(waiting -> waiting.complete(Optional.empty()));
  }

  /** It completes with nothing if this version is retired first. */
  synchronized CompletableFuture<Optional<Assessment>> assessment(Entry entry) {
    return over.isDone()
        ? assessments.getOrDefault(entry.index(), over)
        : assessments.computeIfAbsent(entry.index(), index -> new CompletableFuture<>());
  }

  private void verify() {
    List<Diagnostic> found = new ArrayList<>();
    try {
      Diagnostics diagnostics = new Diagnostics(uri, draft());
      long shown = System.nanoTime();
      for (Entry entry : draft().entries()) {
        if (System.nanoTime() - shown > BATCH_NANOS) {
          publish(found);
          shown = System.nanoTime();
        }
        List<Diagnostic> before = List.copyOf(found);
        Assessment assessment =
            draft()
                .assess(
                    entry,
                    early ->
                        publish(
                            Stream.concat(before.stream(), diagnostics.of(entry, early).stream())
                                .toList()));
        if (Thread.currentThread().isInterrupted()) {
          return;
        }
        assessment(entry).complete(Optional.of(assessment));
        assessment.result().ifPresent(result -> found.addAll(diagnostics.of(entry, result)));
      }
      publish(found);
    } catch (RuntimeException | VirtualMachineError | LinkageError defect) {
      found.add(Diagnostics.defect(defect));
      publish(found);
      retire();
    }
  }

  private synchronized void publish(List<Diagnostic> found) {
    if (!over.isDone()) {
      editor.publish(uri, version, List.copyOf(found));
    }
  }
}
