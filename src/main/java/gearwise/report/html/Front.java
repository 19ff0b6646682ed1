package gearwise.report.html;

import gearwise.advisor.result.Verdict;
import gearwise.report.Orders;
import gearwise.report.Renderer;
import java.util.List;
import java.util.Map;

/**
 * What a report's first page says of all its designs.
 *
 * @param tally how many designs have each verdict that occurs
 * @param changes the comparison with the baseline in sentences; empty without one
 */
public record Front(
        String title, Map<Verdict, Integer> tally, List<String> changes, List<Renderer.Input> inputs, Orders orders) {}
