package gearwise.web.page;

import gearwise.Gearwise;
import gearwise.design.read.LoggedCycle;
import gearwise.report.Trees;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import gearwise.web.form.Form;
import gearwise.web.http.Download;
import gearwise.web.http.Query;
import gearwise.web.http.Upload;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

/** Turns a log that is dropped on the workbench into the rows of its cycle. */
@Controller
final class LogPages {
    private final Gearwise gearwise;
    private final Site site;

    LogPages(Gearwise gearwise, Site site) {
        this.gearwise = gearwise;
        this.site = site;
    }

    /** Answers with the address of the filled form, and with how the log was read, which no address holds. */
    @PostMapping("/design/cycle")
    void fill(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Texts texts = site.texts(request);
        LoggedCycle log = Upload.cycle(request, gearwise.reader());
        String address = Form.of(Query.of(request), texts, gearwise.advisor().vocabulary())
                .withCycle(log.segments())
                .address();
        if (address.length() > FileResult.LONGEST_ADDRESS) {
            throw new Refusal(Message.of("web.log.long", "count", log.segments().size()));
        }
        List<String> readings = log.readings().stream().map(texts::of).toList();
        Download.inline("application/json")
                .send(Trees.json(Map.of("address", address, "readings", readings)), response);
    }
}
