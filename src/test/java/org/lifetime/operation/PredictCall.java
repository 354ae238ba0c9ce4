package org.lifetime.operation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lifetime.estimate.BoundsRequest;
import org.lifetime.table.Table;

/** The Predictor's settings, given by the names of their flags, and the fit that goes before. */
final class PredictCall {
  private final Map<String, String> flags = new HashMap<>();
  private final Map<String, Table> inputs = new HashMap<>();
  private DataSettings data = DataSettings.ofTime("time");

  PredictCall with(String flag, String value) {
    flags.put(flag, value);
    return this;
  }

  PredictCall withData(Table table, DataSettings settings) {
    inputs.put("data", table);
    data = settings;
    return this;
  }

  PredictCall withFits(Table fits) {
    inputs.put("fits", fits);
    return this;
  }

  PredictCall withoutData() {
    inputs.remove("data");
    return this;
  }

  /** Fits the data with the same bounds, and keeps the fits as the models. */
  Ran fit(String distributions, String... targets) {
    FitSettings settings =
        new FitSettings(
            data,
            List.of(distributions),
            list("method"),
            null,
            List.of(targets),
            bounds(),
            runSettings());
    Ran ran = new Ran(new FitOperation(settings), Map.of("data", inputs.get("data")));
    withFits(ran.table("fits"));
    return ran;
  }

  Ran run() {
    PredictSettings settings =
        new PredictSettings(
            data,
            flags.containsKey("running"),
            list("model"),
            list("at"),
            list("quantile"),
            number("age"),
            number("period"),
            Integer.parseInt(flags.getOrDefault("periods", "12")),
            number("limit"),
            bounds(),
            runSettings());
    return new Ran(new PredictOperation(settings), inputs);
  }

  private BoundsRequest bounds() {
    return BoundsRequest.parse(
        flags.getOrDefault("interval", "wald"),
        Double.parseDouble(flags.getOrDefault("level", "0.95")),
        flags.getOrDefault("sides", "both"),
        199);
  }

  private RunSettings runSettings() {
    return new RunSettings(1, Integer.parseInt(flags.getOrDefault("threads", "1")));
  }

  private List<String> list(String flag) {
    return flags.containsKey(flag) ? List.of(flags.get(flag)) : List.of();
  }

  private Double number(String flag) {
    return flags.containsKey(flag) ? Double.valueOf(flags.get(flag)) : null;
  }
}
