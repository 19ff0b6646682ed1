package gearwise.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.report.Format;
import gearwise.text.Spelling;
import gearwise.web.Served;
import gearwise.web.Served.Answer;
import gearwise.web.http.Query;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
    private static final String FLAP = "name=Flap&duty.outputTorque=25&duty.inputSpeed=700&drive.1.part=A40U35";
    private static final String MARKUP = "<img src=x onerror=alert(1)>\"'";
    private static final Pattern UNFILLED = Pattern.compile("\\{[a-zA-Z][\\w.-]*}");
    private static final Pattern INLINE_CODE =
            Pattern.compile("<style|<script(?![^>]* src=\"/)|<[^>]* (style|on[a-z]+)=\"|(src|href)=\"(https?:)?//");

    @ParameterizedTest
    @ValueSource(strings = {"lang=en", "lang=de&units=imperial"})
    void everyPageIsFullyWordedAndNeedsNothingFromOutside(String reader) {
        List<String> addresses = new ArrayList<>(links(Served.page("/?" + reader), "/design"));
        addresses.addAll(links(Served.page("/rules?" + reader), "/rules/"));
        Stream.of(
                        "/?",
                        "/file?",
                        "/rules?",
                        "/catalog/audit?",
                        "/design?waivers.1.rule=&drive.2.part=&drive.1.part=&",
                        "/compare?duty.outputTorque=30&duty.outputSpeed=47&pick=drive.1.part%3DA53U30&pick=drive.1.part%3DNMS40-30&")
                .forEach(address -> addresses.add(address + reader));
        for (String family : Served.GEARWISE.advisor().vocabulary().families()) {
            addresses.add("/design?mode=review&drive.1.family=" + family + "&" + reader);
            addresses.add("/catalog/" + family + "?" + reader);
            links(Served.page("/catalog/" + family + "?" + reader), "/part").stream()
                    .limit(1)
                    .forEach(addresses::add);
        }

        assertThat(addresses).hasSizeGreaterThan(100).allSatisfy(address -> assertSound(Served.page(address)));
        assertSound(Served.postForm(
                "/file?" + reader,
                "mode",
                "select",
                "file=a.csv",
                "outputTorque,outputSpeed\n30,47\n9000000,47\nx,1\n"));
    }

    @Test
    void aUsersTextStaysText() {
        String typed = Query.encode(MARKUP);
        List<Answer> pages = List.of(
                Served.page("/design?" + FLAP.replace("Flap", typed) + "&extras." + typed + "=" + typed
                        + "&waivers.1.rule=WORM-TORQUE&waivers.1.reason=" + typed),
                Served.page("/design?duty.shocks=" + typed + "&drive.1.part=" + typed + "&" + typed + "=1&project="
                        + typed),
                Served.page("/rules?q=" + typed),
                Served.page("/catalog/worm-set?q=" + typed + "&sort=" + typed),
                Served.page("/part?name=" + typed),
                Served.postForm(
                        "/file",
                        "file=<img src=x>.csv",
                        "name,outputTorque,part\n<img src=x>,1,A40U35\nb,<img src=x>,A40U35\n"));

        assertThat(pages)
                .allSatisfy(page ->
                        assertThat(page.text()).contains("&lt;img src=x").doesNotContain("<img src=x"));
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void aReportIsThatOfTheDesignFile(Format format) throws IOException {
        Answer file = Served.get("/design/file?" + FLAP);
        String options = "lang=de&project=P&format=" + Spelling.of(format);

        Answer report = Served.get("/design/report?" + FLAP + "&" + options);

        assertThat(file.text()).contains("outputTorque: 25", "part: A40U35");
        assertThat(report.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"Flap." + format.extension() + "\"");
        Answer ofTheFile = Served.post("/api/v1/review?filename=Flap.yaml&" + options, "application/yaml", file.text());
        assertThat(Served.comparable(report.bytes(), format)).isEqualTo(Served.comparable(ofTheFile.bytes(), format));
    }

    @Test
    void aDownloadOfAFaultyFormLeadsBackToIt() {
        assertThat(Served.page("/design/report?format=pdf&" + FLAP.replace("25", "lots"))
                        .text())
                .contains("value=\"lots\"", "aria-invalid=\"true\"");
    }

    @Test
    void theTemplateIsASheetThatCanBeReviewed() {
        Answer answer = Served.post(
                "/api/v1/review",
                "application/octet-stream",
                BodyPublishers.ofByteArray(Served.get("/file/template?lang=de").bytes()));

        assertThat(answer.json()
                        .get("designs")
                        .valueStream()
                        .map(design -> design.at("/stages/0/family").asString()))
                .containsExactlyInAnyOrderElementsOf(
                        Served.GEARWISE.advisor().vocabulary().families());
    }

    @Test
    void aLongFileListsWhatNeedsAttentionFirst() {
        String rows = "Light,1,A40U35\n".repeat(FileResult.MOST_LISTED) + "Last,400,A40U35\n";

        assertThat(Served.postForm("/file", "file=a.csv", "name,outputTorque,part\n" + rows)
                        .text())
                .contains(">Last</a>", "500 of 501");
    }

    @Test
    void theCatalogueIsFilteredAndSortedInTheShownUnits() {
        // 40 mm are shown as 1.57 in. Of the A40 sets, three have a ratio from 28 to 35.
        Answer page = Served.page(
                "/catalog/worm-set?units=imperial&from.centreDistance=1.57&to.centreDistance=1.57&from.ratio=28&to.ratio=35&sort=-ratio");

        assertThat(links(page, "/part"))
                .extracting(link -> link.replaceAll(".*name=|&.*", ""))
                .containsExactly("A40U35", "A40U30", "A40U28");
        assertThat(links(Served.page("/catalog/worm-set?q=a40+u35"), "/part")).hasSize(1);
    }

    @Test
    void aRuleShowsItsSourceLimitAndScenarios() {
        assertThat(Served.page("/rules/HOUSING-TEMPERATURE?units=imperial").text())
                .contains("Framo Morat", "At most 176 °F", "<b>Then</b>");
        assertThat(links(Served.page("/rules?q=holding+brake"), "/rules/"))
                .contains("/rules/HOLDING-BRAKE?lang=en")
                .hasSizeLessThan(10);
    }

    @Test
    void theBrowsersLanguageHoldsUntilTheAddressNamesOne() {
        assertThat(Served.send(HttpRequest.newBuilder(Served.uri("/")).header("Accept-Language", "fr, de-CH;q=0.8"))
                        .text())
                .contains("<html lang=\"de\"");
        assertThat(Served.send(HttpRequest.newBuilder(Served.uri("/?lang=en")).header("Accept-Language", "de"))
                        .text())
                .contains("<html lang=\"en\"");
    }

    @ParameterizedTest
    @CsvSource({
        "/nothing, 404",
        "/rules/NO-SUCH, 404",
        "/catalog/worms, 404",
        "/design?do=fly, 400",
        "/design?mode=both, 400",
        "/compare, 400",
        "/design?name=a&name=b, 400",
        "/compare?duty.outputTorque=1&duty.outputSpeed=9&pick=x, 400"
    })
    void aBadAddressGetsAPageThatSaysWhy(String address, int status) {
        Answer page = Served.page(address);

        assertThat(page.status()).isEqualTo(status);
        assertThat(page.text()).contains("id=\"problem\"").doesNotContainPattern(UNFILLED);
    }

    private static void assertSound(Answer page) {
        String address = page.response().uri().toString();
        assertThat(page.status()).as(address).isEqualTo(200);
        assertThat(page.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
        assertThat(page.header("Set-Cookie")).isEmpty();
        assertThat(Stream.of(UNFILLED, INLINE_CODE)
                        .flatMap(pattern -> pattern.matcher(page.text()).results())
                        .map(found -> found.group()))
                .as(address)
                .isEmpty();
    }

    private static List<String> links(Answer page, String start) {
        return Pattern.compile("href=\"(" + start + "[^\"]*)\"")
                .matcher(page.text())
                .results()
                .map(link -> link.group(1).replace("&amp;", "&"))
                .distinct()
                .toList();
    }
}
