package gearwise.web.page;

import gearwise.text.Texts;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Where to begin: a kind of load, or an example. */
@Controller
final class StartPage {
    private final Site site;
    private final Examples examples;

    StartPage(Site site, Examples examples) {
        this.site = site;
        this.examples = examples;
    }

    @GetMapping("/")
    void start(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Texts texts = site.texts(request);
        site.show(
                "start",
                site.frame(Frame.Tab.DESIGN, texts.of("web.start.title"), "/", texts),
                examples.cards(texts),
                response);
    }
}
