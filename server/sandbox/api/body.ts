import express, { type Request, type Response } from 'express';

const parseText = express.text({ type: () => true, limit: '1mb' });

/** Reads the body as text and leaves it in `request.body`, where `bodyOf` finds it. */
export function readBody(request: Request, response: Response): Promise<string> {
  return new Promise((resolve, reject) => {
    parseText(request, response, (error?: Error) =>
      error ? reject(error) : resolve(bodyOf(request)),
    );
  });
}

export function bodyOf(request: Request): string {
  return typeof request.body === 'string' ? request.body : '';
}

export function queryOf({ originalUrl }: Request): string {
  const start = originalUrl.indexOf('?');
  return start === -1 ? '' : originalUrl.slice(start + 1);
}

export function pathIdOf({ params }: Request): string {
  return typeof params.id === 'string' ? params.id : '';
}
