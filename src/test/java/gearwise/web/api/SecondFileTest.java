package gearwise.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.web.Served;
import org.junit.jupiter.api.Test;

class SecondFileTest {
    private static final String SOUND = "duty: {outputTorque: 10}\ndrive: {part: A40U35}\n";

    @Test
    void aSecondDesignFileIsNamedAndNothingPasses() {
        Served.Answer answer =
                Served.postForm("/api/v1/review", "file=one.yaml", SOUND, "file=two.yaml", SOUND.replace("10", "900"));

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.text()).contains("two.yaml");
    }
}
