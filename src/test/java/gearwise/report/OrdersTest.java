package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OrdersTest {
    /** The flap is permitted 28.0 Nm. */
    private static final Reports FLAPS = Reports.review(Reports.flap("Left", 25)
            + Reports.flap("Heavy", 30)
            + Reports.flap("Right", 25)
            + Reports.flap("Invalid", -1));

    @Test
    void jsonGivesEachDesignItsListAndSumsThoseThatHold() {
        JsonNode result = FLAPS.json();

        assertThat(result.at("/designs/1/orderList/0/item").asString()).contains("A40U35");
        assertThat(result.at("/designs/1/orderList/0/quantity").asInt()).isEqualTo(1);
        assertThat(result.get("orderList"))
                .hasSameSizeAs(result.at("/designs/0/orderList"))
                .allMatch(line -> line.get("quantity").asInt() == 2);
    }

    @Test
    void aWorkbookHasTheSumAsItsSecondSheetAndSaysWhatItCovers() throws IOException {
        List<List<Cell>> sum = FLAPS.sheet(1);

        assertThat(sum.get(0)).extracting(Cell::getText).containsExactly("Qty", "Order code", "Item");
        assertThat(sum.subList(1, sum.size()))
                .isNotEmpty()
                .allMatch(row -> row.get(0).asNumber().intValue() == 2);
        assertThat(FLAPS.sheet(2).stream().flatMap(List::stream).map(Cell::getText))
                .anyMatch(text -> text.startsWith("Summed over 2 of 4 designs."));
    }

    @Test
    void ofASelectionOnlyTheRecommendedDriveIsOrdered() {
        JsonNode result = Reports.select("duty: {outputTorque: 30 Nm, outputSpeed: 47 rpm}")
                .json();
        JsonNode selection = result.at("/designs/0");

        assertThat(result.get("orderList"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(selection.at("/recommended/orderList"));
        assertThat(selection.at("/recommended/reasons")).isNotEmpty();
        assertThat(selection.get("alternatives")).isNotEmpty().allMatch(other -> other.hasNonNull("merit"));
        assertThat(selection.get("nearest").isNull()).isTrue();
    }

    @Test
    void aSumIsInTheOrderOfTheAlphabetWhateverTheCase() {
        Orders orders = new Orders(FLAPS.options().texts());
        Reports.review("""
                - {duty: {outputTorque: 20 Nm, brake: yes}, drive: {part: NMS63-15}}
                - {duty: {outputTorque: 20 Nm}, drive: {part: A63U48}}
                """).outcomes().forEach(orders::add);

        assertThat(orders.lines()).extracting(line -> line.item().charAt(0)).containsSubsequence('F', 'u', 'W');
    }

    @Test
    void whereNothingHoldsNothingIsOrdered() {
        JsonNode result = Reports.select(
                        "{duty: {outputTorque: 20000 Nm, outputSpeed: 70 rpm}, drive: {family: worm-set}}")
                .json();

        assertThat(result.get("orderList")).isEmpty();
        assertThat(result.at("/designs/0/recommended").isNull()).isTrue();
        assertThat(result.at("/designs/0/nearest/verdict").asString()).isEqualTo("fail");
    }
}
