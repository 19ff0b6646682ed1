package gearwise.web.page;

import gearwise.Gearwise;
import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.DesignTree;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.report.Format;
import gearwise.report.Trees;
import gearwise.report.sheet.OrderSheet;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import gearwise.web.form.Edit;
import gearwise.web.form.Form;
import gearwise.web.form.Layout;
import gearwise.web.http.Download;
import gearwise.web.http.HttpProblem;
import gearwise.web.http.Query;
import gearwise.web.http.Reporter;
import gearwise.web.http.Upload;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** The workbench, its downloads, and the comparison of its candidates. */
@Controller
final class DesignPages {
    private static final String YAML = "application/yaml;charset=UTF-8";

    private final Gearwise gearwise;
    private final Site site;
    private final Reporter reporter;

    DesignPages(Gearwise gearwise, Site site, Reporter reporter) {
        this.gearwise = gearwise;
        this.site = site;
        this.reporter = reporter;
    }

    @GetMapping("/design")
    void design(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Query query = Query.of(request);
        Form form = form(request);
        String button = query.text(Form.EDIT);
        if (button != null) {
            Site.redirect(Edit.apply(button, form, gearwise.advisor()).address(), response);
            return;
        }
        int limit = query.count(Query.LIMIT, Gearwise.DEFAULT_LIMIT);

        Outcome outcome = reporter.judge(form.read(gearwise.reader()), form.purpose(), Depth.PICTURES, limit);
        Layout layout = Layout.of(form, outcome instanceof Invalid invalid ? invalid.errors() : List.of());
        String name = layout.name().text();
        Frame frame = site.frameOfForm(name.isBlank() ? layout.load().label(form.texts()) : name, form.texts());
        site.show("design", frame, new Bench(form, layout, outcome, limit), response);
    }

    @GetMapping("/design/file")
    void file(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Design design = readable(form(request), response);
        if (design != null) {
            Download.named(design.name(), "yaml", YAML).send(fileText(design), response);
        }
    }

    /** The report of the very file that {@link #file} gives, so that its input digest can be checked. */
    @GetMapping("/design/report")
    void report(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Form form = form(request);
        Design design = readable(form, response);
        if (design != null) {
            String fileName = Objects.requireNonNull(
                    Download.named(design.name(), "yaml", YAML).fileName());
            reporter.send(
                    new Upload(DesignSource.ofText(fileName, fileText(design)), null),
                    form.purpose(),
                    Query.of(request),
                    design.name(),
                    response);
        }
    }

    @GetMapping("/design/order")
    void order(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Form form = form(request).with(Purpose.REVIEW);
        Outcome outcome = reporter.judge(form.read(gearwise.reader()), Purpose.REVIEW, Depth.VERDICT, 0);
        if (outcome instanceof Review review) {
            ByteArrayOutputStream workbook = new ByteArrayOutputStream();
            OrderSheet.write(review, form.texts(), workbook);
            Download.named(review.name() + " " + form.texts().of("report.order"), Format.XLSX)
                    .send(workbook.toByteArray(), response);
        } else {
            Site.redirect(form.address(), response);
        }
    }

    @GetMapping("/compare")
    void compare(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Form form = form(request);
        List<String> picks =
                Query.of(request).all(Form.PICK).stream().distinct().toList();
        if (picks.isEmpty() || picks.size() > SideBySide.MOST) {
            throw new Refusal(Message.of("web.compare.pick", "most", SideBySide.MOST));
        }
        Design design = readable(form, response);
        if (design != null) {
            List<Review> reviews =
                    picks.stream().map(pick -> candidate(design, pick)).toList();
            String picked = picks.stream()
                    .map(pick -> "&" + Form.PICK + "=" + Query.encode(pick))
                    .collect(Collectors.joining());
            Frame frame = site.frame(
                    Frame.Tab.DESIGN,
                    form.texts().of("web.compare.title"),
                    other -> "/compare?" + Query.encode(form.in(other).parameters()) + picked,
                    form.texts());
            site.show("compare", frame, new SideBySide(form, design, reviews), response);
        }
    }

    private Review candidate(Design design, String pick) {
        Advisor advisor = gearwise.advisor();
        Form stages = Form.of(Query.parse(pick), Texts.english(), advisor.vocabulary());
        Entry entry = Form.of(design, Purpose.REVIEW, Texts.english(), advisor.vocabulary())
                .withDriveOf(stages)
                .read(gearwise.reader());
        if (entry instanceof Entry.Unreadable unreadable) {
            throw HttpProblem.unreadable(unreadable.problems(), unreadable.extent());
        }
        return advisor.review(((Entry.Readable) entry).design(), Depth.PICTURES);
    }

    private Form form(HttpServletRequest request) {
        return Form.of(
                Query.of(request), site.texts(request), gearwise.advisor().vocabulary());
    }

    /** The form's design; where it has none, the answer leads back to the form, which shows why. */
    private @Nullable Design readable(Form form, HttpServletResponse response) {
        if (form.read(gearwise.reader()) instanceof Entry.Readable readable) {
            return readable.design();
        }
        Site.redirect(form.address(), response);
        return null;
    }

    private static String fileText(Design design) {
        return Trees.yaml(DesignTree.of(design));
    }
}
