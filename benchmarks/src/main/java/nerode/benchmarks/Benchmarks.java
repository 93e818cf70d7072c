package nerode.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named benchmarks, or all of them, from the project's root, and prints Markdown. */
public final class Benchmarks {
  private Benchmarks() {}

  private interface Measurement {
    void run(Path scratch) throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Measurement> all = new LinkedHashMap<>();
    all.put("minimize", CommandBenchmark::minimize);
    all.put("refinement", scratch -> SideBySide.run(MinimizeBenchmark.class, 3));
    all.put("mealy", scratch -> SideBySide.run(MealyBenchmark.class, 2));
    all.put("equality", scratch -> SideBySide.run(EqualityBenchmark.class, 1.25));
    all.put("hard-nfas", HardNfaBenchmark::run);
    all.put("random-nfas", scratch -> RandomNfaBenchmark.run());
    all.put("repair", scratch -> RepairBenchmark.run());
    all.put("editor", scratch -> EditorBenchmark.run());
    all.put("mistyped", scratch -> MistypedBenchmark.run());
    all.put("startup", StartupBenchmark::run);
    all.put("check", CommandBenchmark::check);
    all.put("grade", CommandBenchmark::assignment);
    all.put("gallery", GalleryBenchmark::run);
    if (!all.keySet().containsAll(List.of(args)) || !Files.exists(Launch.JAR)) {
      System.err.println(
          "From the project's root, after building, name any of: "
              + String.join(" ", all.keySet()));
      System.exit(2);
    }
    Path scratch = Files.createDirectories(Path.of("benchmarks/target/scratch"));
    for (String name : args.length == 0 ? all.keySet() : List.of(args)) {
      System.out.println("\n## " + name + "\n");
      requireNonNull(all.get(name)).run(scratch);
    }
  }
}
