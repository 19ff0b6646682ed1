package gearwise.features;

import gearwise.advisor.Depth;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Steps that state a design, with its keys in plain words, and put it to the advisor. */
public class DesignSteps {
    private final World world;

    public DesignSteps(World world) {
        this.world = world;
    }

    @Given("the duty:")
    public void duty(DataTable table) {
        table.asLists().forEach(row -> dutyKey(row.get(0), row.get(1)));
    }

    @Given("^the duty's (.+?) is(?: (.*))?$")
    public void dutyKey(String key, String value) {
        world.set("duty." + World.camel(key), stated(value));
    }

    @Given("the drive:")
    public void drive(DataTable table) {
        stage(1, table);
    }

    @Given("stage {int}:")
    public void stage(int number, DataTable table) {
        table.asLists().forEach(row -> stageKey(number, row.get(0), row.get(1)));
    }

    @Given("^the drive's (.+?) is(?: (.*))?$")
    public void driveKey(String key, String value) {
        stageKey(1, key, value);
    }

    /** A key such as "factor fn" sets the engineer's own factor. */
    @Given("^stage (\\d)'s (.+?) is(?: (.*))?$")
    public void stageKey(int number, String key, String value) {
        String path = key.startsWith("factor ")
                ? "factors." + World.camel(key.substring("factor ".length()))
                : World.camel(key);
        world.set("drive." + number + "." + path, stated(value));
    }

    @Given("the cycle:")
    public void cycle(DataTable table) {
        List<Map<String, String>> segments = table.asMaps();
        for (int i = 0; i < segments.size(); i++) {
            String segment = "duty.cycle." + (i + 1) + ".";
            segments.get(i).forEach((key, value) -> world.set(segment + World.camel(key), value));
        }
    }

    @Given("{word} is waived because {string}")
    public void waiver(String rule, String reason) {
        int number = 1;
        while (world.has("waivers." + number + ".rule")) {
            number++;
        }
        world.set("waivers." + number + ".rule", rule);
        world.set("waivers." + number + ".reason", reason);
    }

    @When("the design is reviewed")
    public void review() {
        world.judge(Purpose.REVIEW, Depth.VERDICT, 0);
    }

    @When("the design is reviewed with advice")
    public void advise() {
        world.judge(Purpose.REVIEW, Depth.FIXES, 0);
    }

    @When("parts are selected")
    public void select() {
        selectBest(5);
    }

    @When("the best {int} parts/chains are selected")
    public void selectBest(int limit) {
        world.judge(Purpose.SELECT, Depth.VERDICT, limit);
    }

    @When("all suitable parts are selected")
    public void selectAll() {
        selectBest(0);
    }

    @When("^the example \"(.+)\" is (reviewed|selected for)$")
    public void example(String file, String what) {
        Purpose purpose = what.equals("reviewed") ? Purpose.REVIEW : Purpose.SELECT;
        Entry entry = Bench.reader()
                .readAll(DesignSource.of(Path.of("examples", file)), purpose)
                .get(0);
        world.judge(entry, purpose, Depth.VERDICT, 5);
    }

    static String stated(String value) {
        return "not stated".equals(value) ? "" : value;
    }
}
