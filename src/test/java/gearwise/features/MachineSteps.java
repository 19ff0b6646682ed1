package gearwise.features;

import gearwise.drivetrain.cases.Case;
import gearwise.family.Figure;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.Locale;

/** Steps that state the motor, and check the operating cases. */
public class MachineSteps {
    private final World world;

    public MachineSteps(World world) {
        this.world = world;
    }

    @Given("the motor:")
    public void motor(DataTable table) {
        table.asLists().forEach(row -> motorKey(row.get(0), row.get(1)));
    }

    @Given("^the motor's (.+?) (?:is|are) (.*)$")
    public void motorKey(String key, String value) {
        world.set("motor." + World.camel(key), DesignSteps.stated(value));
    }

    @Then("^in the (run|start|hold|stop|jam) case the (.+?) comes to (.+)$")
    public void value(String moment, String name, String expected) {
        List<Figure> figures = world.review()
                .operation()
                .cases()
                .getOrDefault(Case.valueOf(moment.toUpperCase(Locale.ROOT)), List.of());
        ReviewSteps.check(Figure.named(World.camel(name), figures), name, expected);
    }

    @Then("^the (run|start|hold|stop|jam) case has:$")
    public void values(String moment, DataTable table) {
        table.asLists().forEach(row -> value(moment, row.get(0), row.get(1)));
    }
}
