package hoare.server.playground;

import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Why a request gets no answer, in a sentence that the page shows as it is. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  static Refusal malformed(String reason) {
    return new Refusal(HttpStatus.BAD_REQUEST_400, reason);
  }

  static Refusal superseded() {
    return new Refusal(HttpStatus.CONFLICT_409, "A newer request has taken this one's place.");
  }

  /** In the place of Jetty's error pages, which echo the request. */
  static boolean writeInWords(Request unused, Response response, Callback callback) {
    new Refusal(response.getStatus(), HttpStatus.getMessage(response.getStatus()) + ".")
        .write(response, callback);
    return true;
  }

  void write(Response response, Callback callback) {
    response.setStatus(status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8");
    Content.Sink.write(response, true, getMessage() + "\n", callback);
  }
}
