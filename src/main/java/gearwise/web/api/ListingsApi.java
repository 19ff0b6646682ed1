package gearwise.web.api;

import gearwise.CatalogAudit;
import gearwise.Gearwise;
import gearwise.Listings;
import gearwise.advisor.Advisor;
import gearwise.design.read.DesignSchema;
import gearwise.report.Format;
import gearwise.report.Trees;
import gearwise.text.Language;
import gearwise.text.Spelling;
import gearwise.units.UnitSystem;
import gearwise.web.http.Download;
import gearwise.web.http.HttpProblem;
import gearwise.web.http.Query;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;

/** The JSON of the {@code catalog}, {@code rules}, {@code explain} and {@code schema} commands. */
@Controller
@RequestMapping("/api/v1")
final class ListingsApi {
    private static final List<String> OPTIONS = List.of(Query.LANG, Query.UNITS, Query.FORMAT);

    private final Gearwise gearwise;

    ListingsApi(Gearwise gearwise) {
        this.gearwise = gearwise;
    }

    @GetMapping("/catalog")
    void catalog(HttpServletRequest request, HttpServletResponse response) throws IOException {
        send(listings(request).partsTree(gearwise.advisor().families()), response);
    }

    @GetMapping("/catalog/audit")
    void audit(HttpServletRequest request, HttpServletResponse response) throws IOException {
        send(listings(request).tree(CatalogAudit.of(gearwise.advisor())), response);
    }

    @GetMapping("/catalog/{family}")
    void family(@PathVariable("family") String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Listings listings = listings(request);
        send(listings.partsTree(List.of(HttpProblem.found(() -> listings.family(id)))), response);
    }

    /** A part's name may hold a slash. */
    @GetMapping("/parts/{*part}")
    void part(@PathVariable("part") String rest, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Listings listings = listings(request);
        send(listings.tree(HttpProblem.found(() -> listings.part(rest.replaceFirst("^/", "")))), response);
    }

    @GetMapping("/rules")
    void rules(HttpServletRequest request, HttpServletResponse response) throws IOException {
        send(listings(request).rulesTree(), response);
    }

    @GetMapping("/rules/{id}")
    void rule(@PathVariable("id") String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Listings listings = listings(request);
        send(listings.tree(HttpProblem.found(() -> listings.rule(id))), response);
    }

    @GetMapping("/schema")
    void schema(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Advisor advisor = gearwise.advisor();
        send(DesignSchema.of(advisor.vocabulary(), advisor.texts(language(request), UnitSystem.METRIC)), response);
    }

    private Listings listings(HttpServletRequest request) {
        return gearwise.listings(language(request));
    }

    private static Language language(HttpServletRequest request) {
        Query query = Query.of(request).only(OPTIONS);
        String json = Spelling.of(Format.JSON);
        String format = query.text(Query.FORMAT, json);
        if (!format.equalsIgnoreCase(json)) {
            throw Query.noChoice(Query.FORMAT, format, List.of(json));
        }
        return query.choice(Query.LANG, Language.EN);
    }

    private static void send(Object tree, HttpServletResponse response) throws IOException {
        Download.inline(Format.JSON.mediaType()).send(Trees.json(tree), response);
    }
}
