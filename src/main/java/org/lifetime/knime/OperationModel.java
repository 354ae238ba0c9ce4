package org.lifetime.knime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.lifetime.operation.Operation;
import org.lifetime.run.InputException;
import org.lifetime.table.Column;
import org.lifetime.table.Table;

/** Configures and executes any operation as a node. */
final class OperationModel {
  private final List<String> inputNames;

  private OperationModel(List<String> inputNames) {
    this.inputNames = inputNames;
  }

  /**
   * @param inputNames what the operation calls the input ports, in their order
   */
  static DefaultModel define(
      RequireModelParameters model,
      Class<? extends OperationParameters> parameters,
      String... inputNames) {
    OperationModel shell = new OperationModel(List.of(inputNames));
    return model.parametersClass(parameters).configure(shell::configure).execute(shell::execute);
  }

  private void configure(ConfigureInput in, ConfigureOutput out) throws InvalidSettingsException {
    OperationParameters parameters = in.getParameters();
    Map<String, DataTableSpec> specs = connected(in::getInTableSpec);
    Map<String, List<Column>> inputs = columns(specs);
    try {
      int port = 0;
      for (List<Column> columns : parameters.operation(inputs).configure(inputs).values()) {
        out.setOutSpec(port++, OutputTable.spec(columns, specs.values()));
      }
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage());
    }
  }

  private void execute(ExecuteInput in, ExecuteOutput out)
      throws CanceledExecutionException, KNIMEException {
    try {
      run(in, out);
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    } catch (InputException e) {
      throw new KNIMEException(e.getMessage());
    }
  }

  private void run(ExecuteInput in, ExecuteOutput out) {
    OperationParameters parameters = in.getParameters();
    NodeMonitor monitor = new NodeMonitor(in.getExecutionContext());
    Map<String, DataTableSpec> specs = new LinkedHashMap<>();
    Map<String, Table> tables = new LinkedHashMap<>();
    connected(in::getInTable)
        .forEach(
            (name, table) -> {
              specs.put(name, table.getDataTableSpec());
              tables.put(name, InputTables.read(table, monitor));
            });
    Map<String, List<Column>> inputs = columns(specs);
    Operation operation = parameters.operation(inputs);
    Map<String, OutputTable> outputs = new LinkedHashMap<>();
    operation
        .configure(inputs)
        .forEach(
            (name, columns) -> {
              boolean withDomain = !name.equals(Operation.REPORT);
              outputs.put(
                  name,
                  new OutputTable(columns, specs.values(), withDomain, in.getExecutionContext()));
            });

    operation.run(tables, new LinkedHashMap<>(outputs), monitor);

    int port = 0;
    for (Map.Entry<String, OutputTable> output : outputs.entrySet()) {
      BufferedDataTable table = output.getValue().finish();
      out.setOutData(port++, table);
      if (output.getKey().equals(Operation.REPORT)) {
        out.setInternalData(table);
      }
    }
    monitor.warning().ifPresent(out::setWarningMessage);
  }

  private <T> Map<String, T> connected(IntFunction<@Nullable T> atPort) {
    Map<String, T> connected = new LinkedHashMap<>();
    for (int port = 0; port < inputNames.size(); port++) {
      T input = atPort.apply(port);
      if (input != null) {
        connected.put(inputNames.get(port), input);
      }
    }
    return connected;
  }

  private static Map<String, List<Column>> columns(Map<String, DataTableSpec> specs) {
    Map<String, List<Column>> columns = new LinkedHashMap<>();
    specs.forEach((name, spec) -> columns.put(name, InputTables.columns(spec)));
    return columns;
  }
}
