package hoare.cli.files;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One of several equal parts of a list, numbered from 1. */
public record Shard(int number, int count) {
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : new Shard(0, 0);
    if (shard.number < 1 || shard.number > shard.count) {
      throw new IllegalArgumentException("write I/N, with I from 1 to N, as in 2/4");
    }
    return shard;
  }

  /** Dealt out in turn, so that a folder of hard files is spread over all shards. */
  public <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % count == number - 1)
        .mapToObj(all::get)
        .toList();
  }
}
