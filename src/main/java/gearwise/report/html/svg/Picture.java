package gearwise.report.html.svg;

import gg.jte.Content;
import gg.jte.TemplateOutput;

/**
 * An SVG element, which a template writes with <code>${picture}</code>.
 *
 * @param description the text alternative, which the markup also holds
 */
public record Picture(String markup, String description) implements Content {

    @Override
    public void writeTo(TemplateOutput output) {
        output.writeContent(markup);
    }
}
