package gearwise.report.html;

import gearwise.text.Resources;

/** The reports' style rules. */
public final class Stylesheets {
    /** The resource that styles every component; a report inlines it, and the web page links it. */
    public static final String COMPONENTS = "gearwise/report/components.css";

    private Stylesheets() {}

    static String forHtml() {
        return shared() + Resources.text("gearwise/report/screen.css");
    }

    static String forPdf() {
        return shared() + Resources.text("gearwise/report/pdf.css");
    }

    private static String shared() {
        return Resources.text(COMPONENTS) + Resources.text("gearwise/report/document.css");
    }
}
