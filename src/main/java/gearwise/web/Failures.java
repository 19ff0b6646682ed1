package gearwise.web;

import gearwise.report.Trees;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import gearwise.web.http.Download;
import gearwise.web.http.HttpProblem;
import gearwise.web.http.Query;
import gearwise.web.page.Site;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.channels.ClosedByInterruptException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.connector.ClientAbortException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

/** Answers whatever goes wrong: as a problem detail for a program, and as a page for a person. */
@ControllerAdvice
final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class.getName());
    private static final String RETRY_SECONDS = "5";

    private final Site site;

    Failures(Site site) {
        this.site = site;
    }

    @ExceptionHandler
    void answer(Exception failure, HttpServletRequest request, HttpServletResponse response) throws Exception {
        if (isClientGone(failure)) {
            if (!response.isCommitted()) {
                // A caller who only closed its sending side still reads, and must not take this for a result.
                response.reset();
                response.setStatus(HttpStatus.REQUEST_TIMEOUT.value());
            } else if (failure instanceof CancellationException) {
                throw failure;
            }
            return;
        }
        if (response.isCommitted()) {
            // The container then breaks the connection, so that half a report never looks whole.
            throw failure;
        }
        HttpProblem problem = problem(failure, request);
        response.setStatus(problem.status().value());
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        } else if (problem.status() == HttpStatus.SERVICE_UNAVAILABLE) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        String accepted = Objects.requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "");
        boolean browser = accepted.contains("text/html") || request.getHeader("HX-Request") != null;
        if (browser && !request.getRequestURI().startsWith("/api/")) {
            site.refuse(problem, request, response);
            return;
        }
        Texts texts = Texts.plain(Query.languageOf(request).orElse(Language.EN), UnitSystem.METRIC);
        Download.inline("application/problem+json")
                .send(Trees.json(problem.tree(request.getRequestURI(), texts)), response);
    }

    private static HttpProblem problem(Exception failure, HttpServletRequest request) {
        if (failure instanceof HttpProblem problem) {
            return problem;
        } else if (failure instanceof Refusal refusal) {
            return new HttpProblem(HttpStatus.BAD_REQUEST, refusal);
        } else if (failure instanceof ErrorResponse known
                && known.getStatusCode().is4xxClientError()) {
            HttpStatus status = HttpStatus.valueOf(known.getStatusCode().value());
            String key = switch (status) {
                case NOT_FOUND -> "web.http.noRoute";
                case METHOD_NOT_ALLOWED -> "web.http.method";
                default -> "web.http.unusable";
            };
            return new HttpProblem(
                    status, Message.of(key, "path", request.getRequestURI(), "method", request.getMethod()));
        }
        LOG.log(Level.SEVERE, request.getMethod() + " " + request.getRequestURI(), failure);
        return new HttpProblem(HttpStatus.INTERNAL_SERVER_ERROR, Message.of("web.http.fault"));
    }

    private static boolean isClientGone(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ClientAbortException
                    || cause instanceof CancellationException
                    || cause instanceof ClosedByInterruptException
                    || cause instanceof AsyncRequestNotUsableException) {
                return true;
            }
        }
        return false;
    }
}
