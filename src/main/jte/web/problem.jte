@param gearwise.web.page.Frame frame
@param gearwise.web.http.HttpProblem page
@template.web.frame(frame = frame, content = @`
<div class="page narrow">
    <div class="card unfinished">
        <h1>${frame.title()}</h1>
        <p id="problem">${page.detail(frame.texts())}</p>
        <p><a class="button primary" href="${frame.link("/")}">${frame.texts().of("web.error.start")}</a></p>
    </div>
</div>
`)
