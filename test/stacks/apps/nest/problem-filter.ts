import { type ArgumentsHost, Catch, type ExceptionFilter, type HttpServer } from '@nestjs/common';
import { ValidationError } from 'paramguard';
import { toProblem } from 'paramguard/http';

@Catch(ValidationError)
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly server: HttpServer) {}

  catch(error: ValidationError, host: ArgumentsHost) {
    const [request, response] = host.getArgs();
    const problem = toProblem(error, { acceptLanguage: request.headers['accept-language'] });
    (response.raw ?? response).setHeader('content-type', 'application/problem+json');
    this.server.reply(response, JSON.stringify(problem), problem.status);
  }
}
