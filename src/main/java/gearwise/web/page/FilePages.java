package gearwise.web.page;

import gearwise.Gearwise;
import gearwise.StarterDesigns;
import gearwise.design.Purpose;
import gearwise.report.Format;
import gearwise.text.Texts;
import gearwise.web.form.Form;
import gearwise.web.http.Download;
import gearwise.web.http.Query;
import gearwise.web.http.Reporter;
import gearwise.web.http.Upload;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

/** A spreadsheet or design file and its review. The browser keeps the file, and sends it again for each report. */
@Controller
final class FilePages {
    private final Gearwise gearwise;
    private final Site site;
    private final Reporter reporter;

    FilePages(Gearwise gearwise, Site site, Reporter reporter) {
        this.gearwise = gearwise;
        this.site = site;
        this.reporter = reporter;
    }

    @GetMapping("/file")
    void empty(HttpServletRequest request, HttpServletResponse response) throws IOException {
        show(new FileResult(form(Query.of(request), request), ""), response);
    }

    @PostMapping("/file")
    void judge(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Upload upload = Upload.of(request, Query.of(request), gearwise.reader());
        FileResult result = new FileResult(
                form(Query.withForm(request), request), upload.source().name());
        reporter.judge(upload.source(), result.form().purpose(), result::add);
        show(result, response);
    }

    @PostMapping("/file/report")
    void report(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Upload upload = Upload.of(request, Query.of(request), gearwise.reader());
        Query query = Query.withForm(request);
        String title = site.texts(request).of("web.file.reportName", "name", upload.title());
        reporter.send(upload, query.choice(Form.MODE, Purpose.REVIEW), query, title, response);
    }

    @GetMapping("/file/template")
    void template(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Texts texts = site.texts(request);
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        new StarterDesigns(gearwise, texts).writeSheet(gearwise.advisor().families(), Format.XLSX, workbook);
        Download.named(texts.of("web.file.templateName"), Format.XLSX).send(workbook.toByteArray(), response);
    }

    private Form form(Query query, HttpServletRequest request) {
        return Form.of(query, site.texts(request), gearwise.advisor().vocabulary())
                .with(query.choice(Form.MODE, Purpose.REVIEW));
    }

    private void show(FileResult result, HttpServletResponse response) throws IOException {
        Texts texts = result.form().texts();
        site.show("file", site.frame(Frame.Tab.FILE, texts.of("web.file.title"), "/file", texts), result, response);
    }
}
