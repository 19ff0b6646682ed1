package gearwise.web.api;

import gearwise.Gearwise;
import gearwise.design.Purpose;
import gearwise.web.http.Query;
import gearwise.web.http.Reporter;
import gearwise.web.http.Upload;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

/** The {@code review} and {@code select} commands. */
@Controller
final class JudgingApi {
    static final List<String> OPTIONS = Stream.concat(
                    Stream.of(
                            Query.FORMAT,
                            Query.LANG,
                            Query.UNITS,
                            Query.LIMIT,
                            Reporter.VERBOSE,
                            Reporter.BRIEF,
                            Reporter.STRICT,
                            Upload.FILE_NAME),
                    Reporter.TITLE_BLOCK.stream())
            .toList();

    private final Gearwise gearwise;
    private final Reporter reporter;

    JudgingApi(Gearwise gearwise, Reporter reporter) {
        this.gearwise = gearwise;
        this.reporter = reporter;
    }

    @PostMapping("/api/v1/review")
    void review(HttpServletRequest request, HttpServletResponse response) throws IOException {
        judge(Purpose.REVIEW, request, response);
    }

    @PostMapping("/api/v1/select")
    void select(HttpServletRequest request, HttpServletResponse response) throws IOException {
        judge(Purpose.SELECT, request, response);
    }

    private void judge(Purpose purpose, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Query query = Query.of(request).only(OPTIONS);
        Upload upload = Upload.of(request, query, gearwise.reader());
        reporter.send(upload, purpose, query, upload.title(), response);
    }
}
