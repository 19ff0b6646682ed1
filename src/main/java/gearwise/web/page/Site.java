package gearwise.web.page;

import gearwise.Gearwise;
import gearwise.advisor.Advisor;
import gearwise.report.Format;
import gearwise.text.Language;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import gearwise.web.http.Download;
import gearwise.web.http.HttpProblem;
import gearwise.web.http.Query;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Puts a page into its frame, in the reader's language and units. */
@Component
public final class Site {
    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
    private final Advisor advisor;

    Site(Gearwise gearwise) {
        this.advisor = gearwise.advisor();
    }

    /** An address of this server that keeps the language and the units; it may have a query already. */
    public static String link(String address, Texts texts) {
        return address + (address.contains("?") ? "&" : "?") + Query.encode(Query.parameters(texts));
    }

    /** Shows why a request got no page. */
    public void refuse(HttpProblem problem, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Texts texts =
                advisor.texts(Query.languageOf(request).orElseGet(() -> browserLanguage(request)), UnitSystem.METRIC);
        String title = texts.of(problem.status() == HttpStatus.NOT_FOUND ? "web.error.notFound" : "web.error.title");
        show("problem", frame(Frame.Tab.NONE, title, "/", texts), problem, response);
    }

    Texts texts(HttpServletRequest request) {
        Query query = Query.of(request);
        return advisor.texts(
                query.choice(Query.LANG, browserLanguage(request)), query.choice(Query.UNITS, UnitSystem.METRIC));
    }

    Frame frame(Frame.Tab tab, String title, String address, Texts texts) {
        return frame(tab, title, other -> link(address, other), texts);
    }

    /** For the workbench, where a switch must send along whatever has just been typed. */
    Frame frameOfForm(String title, Texts texts) {
        return frame(Frame.Tab.DESIGN, title, (Function<Texts, String>) null, texts);
    }

    /** @param addressIn the page's address in another language or system of units; null where its form must be sent */
    Frame frame(Frame.Tab tab, String title, @Nullable Function<Texts, String> addressIn, Texts texts) {
        List<Frame.Switch> languages = Arrays.stream(Language.values())
                .map(language ->
                        Frame.Switch.of(Query.LANG, language, advisor.texts(language, texts.units()), addressIn, texts))
                .toList();
        List<Frame.Switch> units = Arrays.stream(UnitSystem.values())
                .map(system ->
                        Frame.Switch.of(Query.UNITS, system, advisor.texts(texts.language(), system), addressIn, texts))
                .toList();
        return new Frame(tab, title, texts, languages, units);
    }

    /** Renders {@code src/main/jte/web/TEMPLATE.jte}, which takes the frame and the page. */
    void show(String template, Frame frame, Object page, HttpServletResponse response) throws IOException {
        StringOutput html = new StringOutput();
        templates.render("web/" + template + ".jte", Map.of("frame", frame, "page", page), html);
        response.setHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
        Download.inline(Format.HTML.mediaType()).send(html.toString(), response);
    }

    static void redirect(String address, HttpServletResponse response) {
        response.setStatus(HttpStatus.SEE_OTHER.value());
        response.setHeader(HttpHeaders.LOCATION, address);
    }

    private static Language browserLanguage(HttpServletRequest request) {
        return Collections.list(request.getLocales()).stream()
                .flatMap(locale -> Arrays.stream(Language.values())
                        .filter(language -> language.code().equals(locale.getLanguage())))
                .findFirst()
                .orElse(Language.EN);
    }
}
