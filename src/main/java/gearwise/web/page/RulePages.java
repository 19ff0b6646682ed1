package gearwise.web.page;

import gearwise.Gearwise;
import gearwise.advisor.rules.RuleInfo;
import gearwise.catalog.Lazy;
import gearwise.text.Texts;
import gearwise.web.http.HttpProblem;
import gearwise.web.http.Query;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** The rules: all of them, and each by itself. */
@Controller
final class RulePages {
    private final Gearwise gearwise;
    private final Site site;
    private final Lazy<Map<String, List<Scenarios>>> scenarios = new Lazy<>(Scenarios::builtIn);

    RulePages(Gearwise gearwise, Site site) {
        this.gearwise = gearwise;
        this.site = site;
    }

    @GetMapping("/rules")
    void rules(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Texts texts = site.texts(request);
        RuleList list = RuleList.of(gearwise.advisor(), Query.of(request).text(PartTable.SEARCH, ""), texts);
        site.show("rules", site.frame(Frame.Tab.RULES, texts.of("web.tab.rules"), "/rules", texts), list, response);
    }

    @GetMapping("/rules/{id}")
    void rule(@PathVariable("id") String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Texts texts = site.texts(request);
        RuleInfo rule =
                HttpProblem.found(() -> gearwise.listings(texts.language()).rule(id));
        Frame frame =
                site.frame(Frame.Tab.RULES, rule.title(texts), other -> RuleList.address(rule.id(), other), texts);
        site.show("rule", frame, new RuleSheet(rule, scenarios.get().getOrDefault(rule.id(), List.of())), response);
    }
}
