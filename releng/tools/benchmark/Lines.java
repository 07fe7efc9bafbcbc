import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the benchmark compares. */
final class Lines {
  /** With {@code sameAnswer}, the two jobs must agree in their main figure. */
  record Line(String name, Job first, Job second, boolean sameAnswer) {}

  private static final String BUDGETS =
      "--budget x1=+2% --budget x2=-3% --budget x3=0 --budget y1=+3% --budget y2=+2% --bounds"
          + " x1=-20%..+20% --bounds x2=-20%..+20% --bounds x3=-20%..+20% --bounds y1=-10%..+30%"
          + " --bounds y2=-10%..+30%";
  private static final String TEN_FORMULAS =
      "--define cost=x1+x2+x3 --define size=ln(y1+y2) --define mix=pc1(y1,y2,y3) --define"
          + " share=x1/sum(x1) --define large=cost>median(cost) --formula norm=cost*score --formula"
          + " back=sum(cost-norm)*share --formula cap=0.3*cost+0.7*(norm+back) --formula"
          + " cut=max(0.01,(1+min(1-score,0.3)/4)^0.25-1) --formula"
          + " paid=round(if(large,cap*(1-cut),cap),2)";
  private static final String FITTED = "--response fitted";
  private static final Job BOOTSTRAP = radial(200).with("--bootstrap 2000");

  private final List<Line> lines = new ArrayList<>();

  private Lines() {}

  static List<Line> all() {
    Lines all = new Lines();
    all.addScores();
    all.addRegulation();
    all.addRestructuring();
    all.addPlans();
    all.addPanels();
    all.addNetworks();
    all.addEngines();
    all.addShortCuts();
    return all.lines;
  }

  /** Between them, these run every engine. */
  static List<Job> profiled() {
    return List.of(
        radial(50_000),
        mpss(50_000),
        plan(10_000),
        plan(10_000).with(FITTED),
        wholePlan(),
        radial(20_000).with("--returns fdh"));
  }

  private void addScores() {
    add("large: radial 1,000,000 / 50,000", radial(1_000_000), radial(50_000));
    add("radial 50,000 / 5,000", radial(50_000), radial(5000));
    String pdf = "--out " + Path.of(System.getProperty("java.io.tmpdir"), "dea-benchmark.pdf");
    add(
        "PDF of 500 units: Chinese / Latin names",
        Job.of("PDF 500, Chinese", "efficiency", new Tables.Chinese(500)).having(pdf),
        Job.of("PDF 500", "efficiency", Tables.Smooth.of(500)).having(pdf));
    add("radial 5,000 / 100", radial(5000), radial(100));
    addSame("radial 5,000: plain / default", radial(5000).with("--plain"), radial(5000));
    add(
        "radial 5,000: 20 factors / 6",
        Job.of("radial 5,000, 20 factors", "efficiency", new Tables.Smooth(5000, 10, 0, 1)),
        radial(5000));
    add(
        "radial 5,000: half on the frontier / usual",
        Job.of("radial 5,000, half efficient", "efficiency", new Tables.Smooth(5000, 3, 0.5, 1)),
        radial(5000));
    add("bootstrap 200 x 2,000 / radial 5,000", BOOTSTRAP, radial(5000));
    add("MPSS 5,000 / radial 5,000", mpss(5000), radial(5000));
    add("MPSS 50,000 / 5,000", mpss(50_000), mpss(5000));
    Job tied = Job.of("MPSS 1,000 with ties", "mpss", new Tables.Tied(1000));
    addSame("MPSS 1,000 with ties: plain / default", tied.with("--plain"), tied);
    add(
        "MPSS 2,000: cents in proportion / usual",
        Job.of("MPSS 2,000 in cents", "mpss", new Tables.Cents(2000, true)),
        Job.of("MPSS 2,000 of money", "mpss", new Tables.Cents(2000, false)));
  }

  private void addRegulation() {
    Job constant = radial(5000).with("--returns crs");
    add("radial 5,000: fence / plain", constant.with("--fence 2"), constant);
    add("radial 5,000: dominance test / plain", constant.with("--dominance 5%"), constant);
    Job million = radial(1_000_000);
    add(
        "large: radial 1,000,000: ten formulas / none",
        Job.of("ten formulas", million.command(), million.table())
            .having(TEN_FORMULAS)
            .withJavaOption("-Xmx4g"),
        million.withJavaOption("-Xmx4g"));
  }

  private void addRestructuring() {
    Job radial = Job.of("hospitals", "efficiency", new Tables.Hospitals());
    add(
        "hospitals: all pairs / radial",
        Job.of("hospitals, all pairs", "merge", radial.table()),
        radial);
    add("hospitals: closest targets / radial", radial.with("--model closest"), radial);
    add(
        "hospitals: ten closures / radial",
        Job.of("hospitals, ten closures", "allocate", radial.table())
            .having(
                "--method totals --minimise labor --budget inpatients>=0 --budget outpatients>=0"
                    + " --bounds labor=-10%..+25% --bounds inpatients=-10%..+25% --bounds"
                    + " outpatients=-10%..+25% --efficiency-gain 50% --close 10"),
        radial);
  }

  private void addNetworks() {
    Tables.Shape chain = new Tables.Chain(5000);
    for (Job job :
        List.of(
            Job.of("two stages 5,000", "network", chain).having("--intermediates z1,z2"),
            Job.of("network SBM 5,000", "network", chain)
                .having(
                    "--division a=x1,x2 --division b=x3,y1,y2 --link z1=a:b --link z2=a:b"
                        + " --orientation input"),
            Job.of("dynamic 5,000", "dynamic", new Tables.Stocks(5000, 3)))) {
      add(job.name() + " / radial 5,000", job, radial(5000));
    }
  }

  private void addPlans() {
    Job large = plan(10_000);
    Job totals = large.with("--method totals").having("--maximise y3");
    add("large: plan 100,000 / 10,000", plan(100_000), large);
    add("plan 10,000 / 1,000", large, plan(1000));
    add("plan 1,000: refined / not", plan(1000).with("--refine"), plan(1000));
    add("plan 10,000: productivity kept / not", large.with("--keep-productivity"), large);
    add("plan 10,000: totals / target", totals.with("--efficiency-gain 50%"), large);
    add("plan 10,000: fitted / frontier", large.with(FITTED), large);
    add("plan 10,000, totals: fitted / frontier", totals.with(FITTED), totals);
    add("gas companies: whole staff / fractions", wholePlan(), gasPlan());
    addSame("plan 300: plain / default", plan(300).with("--plain"), plan(300));
  }

  /** Four times the rows, so a ratio of 4 is the same cost for each. */
  private void addPanels() {
    for (String work :
        List.of(
            "efficiency --frontier own",
            "efficiency --frontier sequential",
            "efficiency --frontier pooled --model sbm --super",
            "efficiency --frontier window",
            "malmquist",
            "malmquist --model directional --frontier global",
            "malmquist --model directional --frontier sequential",
            "malmquist --model sbm --super --frontier global")) {
      String name = work.replaceAll("--(model |frontier )?", "");
      String[] words = (work + " --period year").split(" ", 2);
      add(
          "20 / 5 years: " + name,
          Job.of("20 years, " + name, words[0], new Tables.Smooth(1000, 3, 0, 20)).having(words[1]),
          Job.of("5 years, " + name, words[0], new Tables.Smooth(1000, 3, 0, 5)).having(words[1]));
    }
  }

  private void addEngines() {
    for (String solver : List.of("glpk", "ojalgo")) {
      for (Job job : List.of(radial(5000), plan(1000))) {
        addSame(
            job.name() + ": " + solver + " / dense simplex", job.with("--solver " + solver), job);
      }
    }
    Job fitted = plan(40).with(FITTED).having("--efficiency-gain 10%");
    addSame("fitted plan 40: plain / cutting planes", fitted.with("--plain"), fitted);
  }

  private void addShortCuts() {
    addWithout("raySimplex", BOOTSTRAP);
    addWithout("hull", radial(50_000));
    addWithout("screening", radial(50_000));
    addWithout("facetCache", mpss(50_000));
    addWithout("boxstep", plan(10_000));
    addWithout("ownSplitter", radial(200_000).withJavaOption("-Xmx400m"));
    addWithout("ownPrinter", radial(50_000));
    Job json = Job.of("JSON", Job.WRITE_JSON, Tables.Smooth.of(200_000));
    add("without ownJsonRows / with: writing 200,000 rows", json.having("gson"), json);
  }

  private void addWithout(String shortCut, Job job) {
    addSame("without " + shortCut + " / with: " + job.name(), job.without(shortCut), job);
  }

  private void add(String name, Job first, Job second) {
    lines.add(new Line(name, first, second, false));
  }

  private void addSame(String name, Job first, Job second) {
    lines.add(new Line(name, first, second, true));
  }

  private static Job radial(int units) {
    return sized("radial", "efficiency", units);
  }

  private static Job mpss(int units) {
    return sized("MPSS", "mpss", units);
  }

  private static Job plan(int units) {
    return sized("plan", "allocate", units).having(BUDGETS);
  }

  private static Job gasPlan() {
    return Job.of("gas companies", "allocate", new Tables.GasCompanies())
        .having(
            "--budget capital=+15000 --budget staff=+300 --budget subscribers=+10000 --budget"
                + " income=+100000");
  }

  private static Job wholePlan() {
    return gasPlan().with("--whole staff");
  }

  private static Job sized(String name, String command, int units) {
    return Job.of(
        String.format(Locale.ROOT, "%s %,d", name, units), command, Tables.Smooth.of(units));
  }
}
