package gearwise;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Depth;
import gearwise.advisor.result.Verdict;
import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.design.read.InputLimits;
import gearwise.report.Format;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GearwiseTest {
    private final Gearwise gearwise = Gearwise.standard();

    @Test
    void aReviewWritesItsReportAndCountsTheVerdicts() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String rows =
                "name,part,outputTorque,housingTemperature\nlight,A40U35,10,50\nheavy,A40U35,400,50\nbad,A40U35,-1,50\n";

        Summary summary = gearwise.review(DesignSource.ofText("drives.csv", rows), Format.JSON, out);

        assertThat(summary.counts()).isEqualTo(Map.of(Verdict.PASS, 1, Verdict.FAIL, 1, Verdict.INVALID, 1));
        assertThat(out.toString(StandardCharsets.UTF_8)).containsSubsequence("light", "heavy", "bad");
    }

    @Test
    void aSelectionNamesPartsThatSuit() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String duty = "duty: {outputTorque: 10, outputSpeed: 40}\ndrive: {family: worm-set, housingTemperature: 50}";

        Summary summary = gearwise.select(DesignSource.ofText("duty.yaml", duty), Format.CSV, out);

        assertThat(summary.exitStatus(false)).isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).containsPattern("A\\d+U3\\d");
    }

    @Test
    void aBatchOverSeveralFilesComesBackInOrder() {
        List<String> names =
                IntStream.range(0, 900).mapToObj(number -> "drive " + number).toList();
        List<String> judged = new ArrayList<>();

        gearwise.judge(
                List.of(rows(names.subList(0, 500)), rows(names.subList(500, 900))),
                Purpose.REVIEW,
                Depth.VERDICT,
                0,
                outcome -> judged.add(outcome.name()));

        assertThat(judged).isEqualTo(names);
    }

    @Test
    void tighterLimitsRefuseTheWholeFile() throws IOException {
        Summary summary = gearwise.limitedTo(new InputLimits(1000, 2))
                .review(rows(List.of("a", "b", "c")), Format.JSON, OutputStream.nullOutputStream());

        assertThat(summary.counts()).isEqualTo(Map.of(Verdict.INVALID, 1));
    }

    private static DesignSource rows(List<String> names) {
        return DesignSource.ofText(
                "drives.csv",
                names.stream()
                        .map(name -> name + ",A40U35,10\n")
                        .collect(Collectors.joining("", "name,part,outputTorque\n", "")));
    }
}
