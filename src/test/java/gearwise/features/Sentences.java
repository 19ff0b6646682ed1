package gearwise.features;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.StageResult;
import gearwise.family.Figure;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Every text that a report could show for an answer. */
final class Sentences {
    private Sentences() {}

    static Stream<String> of(Outcome outcome, Texts texts) {
        if (outcome instanceof Invalid invalid) {
            return invalid.errors().stream().map(error -> error.key() + ": " + texts.of(error.message()));
        } else if (outcome instanceof Selection selection) {
            List<String> all = new ArrayList<>();
            selection.notes().forEach(note -> all.add(note.message(texts)));
            selection.shortlist().picks().forEach(pick -> pick.reasons().forEach(reason -> all.add(texts.of(reason))));
            selection.serviceFactors().forEach(factor -> all.add(texts.of(factor)));
            selection.candidates().stream()
                    .limit(10)
                    .forEach(candidate -> of(candidate, texts).forEach(all::add));
            return all.stream();
        }
        return ofReview((Review) outcome, texts).stream();
    }

    private static List<String> ofReview(Review review, Texts texts) {
        List<String> all = new ArrayList<>(List.of(review.describe(texts)));
        for (Finding finding : review.findings()) {
            all.addAll(
                    List.of(finding.title(texts), finding.message(texts), Objects.toString(finding.remedy(texts), "")));
        }
        review.assumptions().forEach(assumption -> all.add(assumption.label(texts) + assumption.show(texts)));
        Stream.concat(review.notChecked().stream(), review.readings().stream())
                .forEach(message -> all.add(texts.of(message)));
        Stream.concat(review.load().stream(), review.totals().stream())
                .forEach(figure -> all.add(describe(figure, "", texts)));
        review.orderList().forEach(line -> all.add(texts.of(line.item())));
        review.advice().fixes().forEach(fix -> all.add(texts.of(fix.change())));
        for (StageResult stage : review.stages()) {
            all.add(texts.of(stage.locking().reason()));
            stage.values().forEach(figure -> all.add(describe(figure, stage.family(), texts)));
            stage.details()
                    .forEach(detail -> all.add(detail.label(stage.family(), texts) + texts.term(detail.value())));
        }
        return all;
    }

    private static String describe(Figure figure, String scope, Texts texts) {
        return figure.label(scope, texts) + String.valueOf(figure.working()).replace("{}", "{term}");
    }
}
