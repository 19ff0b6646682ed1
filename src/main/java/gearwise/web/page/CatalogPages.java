package gearwise.web.page;

import gearwise.CatalogAudit;
import gearwise.Gearwise;
import gearwise.Listings;
import gearwise.family.Family;
import gearwise.family.Part;
import gearwise.text.Texts;
import gearwise.web.http.HttpProblem;
import gearwise.web.http.Query;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** The catalogue: a family's parts, one part, and the audit. */
@Controller
final class CatalogPages {
    private final Gearwise gearwise;
    private final Site site;

    CatalogPages(Gearwise gearwise, Site site) {
        this.gearwise = gearwise;
        this.site = site;
    }

    @GetMapping("/catalog")
    void first(HttpServletRequest request, HttpServletResponse response) throws IOException {
        family(gearwise.advisor().families().get(0).id(), request, response);
    }

    @GetMapping("/catalog/{family}")
    void family(@PathVariable("family") String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Texts texts = site.texts(request);
        Family family =
                HttpProblem.found(() -> gearwise.listings(texts.language()).family(id));
        Frame frame = site.frame(Frame.Tab.CATALOG, texts.of(family.id() + ".name"), "/catalog/" + family.id(), texts);
        site.show(
                "catalog",
                frame,
                new PartTable(gearwise.advisor().families(), family, Query.of(request), texts),
                response);
    }

    @GetMapping("/catalog/audit")
    void audit(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Texts texts = site.texts(request);
        Frame frame = site.frame(Frame.Tab.CATALOG, texts.of("web.audit.title"), "/catalog/audit", texts);
        site.show(
                "audit",
                frame,
                new AuditSheet(
                        CatalogAudit.of(gearwise.advisor()), gearwise.advisor().families()),
                response);
    }

    @GetMapping("/part")
    void part(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Texts texts = site.texts(request);
        Listings listings = gearwise.listings(texts.language());
        String name = Query.of(request).text("name", "");
        Part part = HttpProblem.found(() -> listings.part(name));
        Frame frame = site.frame(Frame.Tab.CATALOG, part.name(), other -> PartTable.address(part, other), texts);
        site.show(
                "part",
                frame,
                new PartSheet(
                        part,
                        listings.corrections(part),
                        gearwise.advisor().vocabulary().part(part.name()).isPresent()),
                response);
    }
}
