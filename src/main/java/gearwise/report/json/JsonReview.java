package gearwise.report.json;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Locking;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.StageResult;
import gearwise.catalog.Correction;
import gearwise.design.DesignTree;
import gearwise.family.Assumption;
import gearwise.family.Detail;
import gearwise.family.Figure;
import gearwise.family.Motor;
import gearwise.report.Figures;
import gearwise.report.Orders;
import gearwise.report.Picks;
import gearwise.text.Message;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the fields of one judged design. */
final class JsonReview {
    private final JsonFields json;
    private final Texts texts;

    JsonReview(JsonFields json, Texts texts) {
        this.json = json;
        this.texts = texts;
    }

    void write(Review review) {
        json.put("name", review.name());
        json.choice("verdict", review.verdict());
        json.put("part", review.parts());
        json.put("utilisation", review.utilisation());
        json.choice("locking", review.locking());
        json.put("extras", review.design().extras());
        json.objects("assumptions", review.assumptions(), this::assumption);
        json.object("load", review.load(), this::figures);
        json.objects("stages", review.stages(), this::stage);
        json.object("totals", review.totals(), this::figures);
        json.object(
                "cases",
                review.operation().cases(),
                cases -> cases.forEach((moment, values) -> json.object(moment.id(), values, this::figures)));
        Motor motor = review.operation().motor();
        json.object("motor", motor, known -> {
            json.choice("origin", known.origin());
            json.object("values", review.operation().motorValues(), this::figures);
        });
        json.objects("findings", review.findings(), this::finding);
        json.objects("fixes", review.advice().fixes(), this::fix);
        json.object("headroom", review.advice().headroom(), this::headroom);
        json.put("notChecked", sentences(review.notChecked()));
        json.put("readings", sentences(review.readings()));
        json.put("design", DesignTree.of(review.design()));
        orderList(Orders.of(review, texts));
    }

    void pick(Shortlist.Pick pick) {
        write(pick.review());
        if (pick.merit() != null) {
            json.choice("merit", pick.merit());
        }
        json.put("reasons", Picks.sentences(pick, texts));
    }

    void orderList(Orders orders) {
        json.objects("orderList", orders.lines(), line -> {
            json.put("item", line.item());
            json.put("code", line.code());
            json.put("quantity", line.quantity());
        });
    }

    List<String> sentences(List<Message> messages) {
        return messages.stream().map(texts::of).toList();
    }

    void finding(Finding finding) {
        Finding.Measure measure = finding.measure();
        json.put("rule", finding.rule());
        json.choice("status", finding.status());
        json.put("stage", finding.stage());
        json.put("actual", measure.actual());
        json.put("limit", measure.limit());
        json.put("unit", measure.unit().symbol());
        json.put("utilisation", measure.utilisation());
        json.put("title", finding.title(texts));
        json.put("message", finding.message(texts));
        json.put("source", finding.source());
        json.put("remedy", finding.remedy(texts));
        json.putIfAny("waiver", finding.waiver());
    }

    private void assumption(Assumption assumption) {
        json.put("key", assumption.name());
        json.put("value", assumption.value());
        json.put("unit", assumption.key().unit().symbol());
        json.putIfAny("stage", assumption.stage() == 0 ? null : assumption.stage());
    }

    private void stage(StageResult stage) {
        Message variant = stage.variant();
        json.put("part", stage.part());
        json.put("family", stage.family());
        json.put("maker", stage.maker());
        json.put("variant", variant == null ? null : texts.of(variant));
        json.object("values", stage.values(), this::figures);
        Map<String, String> details = new LinkedHashMap<>();
        for (Detail detail : stage.details()) {
            details.merge(detail.name(), texts.term(detail.value()), (first, next) -> first + "; " + next);
        }
        json.put("details", details);
        json.object("locking", stage.locking(), this::locking);
        json.objects("corrections", stage.corrections(), this::correction);
    }

    private void figures(List<Figure> figures) {
        for (Figure figure : Figures.distinct(figures)) {
            json.object(figure.name(), figure, this::figure);
        }
    }

    private void figure(Figure figure) {
        json.put("value", figure.value());
        json.put("unit", figure.unit().symbol());
        json.putIfAny("formula", figure.formula());
        json.putIfAny("working", figure.working());
        json.putIfAny("source", figure.source());
        json.putIfAny("tableValue", figure.tableValue());
    }

    private void locking(Locking locking) {
        json.choice("kind", locking.kind());
        json.put("reason", texts.of(locking.reason()));
        json.put("source", locking.source());
    }

    private void correction(Correction correction) {
        json.put("part", correction.part());
        json.put("field", correction.field());
        json.choice("kind", correction.kind());
        json.put("printed", correction.printed());
        json.put("taken", correction.taken());
        json.put("why", correction.why(texts.language()));
    }

    private void fix(Advice.Fix fix) {
        json.put("change", texts.of(fix.change()));
        json.put("design", DesignTree.of(fix.review().design()));
        json.choice("verdict", fix.review().verdict());
        json.put("part", fix.review().parts());
        json.put("utilisation", fix.review().utilisation());
    }

    private void headroom(Advice.Headroom headroom) {
        json.put("torque", headroom.torque());
        json.put("unit", Unit.NM.symbol());
        json.put("factor", headroom.factor());
        json.put("rule", headroom.rule());
        json.put("stage", headroom.stage());
    }
}
