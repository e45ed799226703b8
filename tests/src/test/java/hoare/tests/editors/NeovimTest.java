package hoare.tests.editors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import hoare.tests.support.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The set-up in the manual works in real Neovim. */
class NeovimTest {
  @Test
  void showsFindingsAndAppliesAFix(@TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(Invocation.isInstalled("nvim"), "Neovim is not installed");
    Files.writeString(folder.resolve("init.lua"), Samples.blocks("lua").get(0));
    Files.writeString(
        folder.resolve("a.while"),
        "{ n >= 0 } i := 0;\n/* 😀 */ while i < n do i := i + 1 od\n{ i = n }\n");
    Path launcher =
        Files.writeString(
            folder.resolve("hoare"),
            "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" hoare.cli.Main \"$@\"\n");
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
    Files.copy(Path.of("src/test/resources/editors/session.lua"), folder.resolve("session.lua"));
    ProcessBuilder neovim =
        new ProcessBuilder(
                "nvim",
                "--headless",
                "-n",
                "-i",
                "NONE",
                "-u",
                "init.lua",
                "a.while",
                "-c",
                "luafile session.lua")
            .directory(folder.toFile());
    neovim
        .environment()
        .putAll(
            Map.of(
                "PATH",
                folder + ":" + System.getenv("PATH"),
                "HOME",
                folder.toString(),
                "JAVA_HOME",
                System.getProperty("java.home"),
                "CLASSPATH",
                System.getProperty("java.class.path")));

    assertThat(Processes.run(neovim).output().lines())
        .containsExactly(
            "invariant.inferred at while i < n",
            "/* 😀 */ while i < n invariant i ≤ n do i := i + 1 od",
            "postcondition.violated at i > n");
  }
}
