import type { FastifyReply } from 'fastify';
import { escapeMarkup } from '../../src/media/markup.js';

const OWN_FILES_ONLY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' blob:",
  "media-src 'self' blob:",
  "connect-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

interface ViewerPage {
  script: 'page' | 'embed';
  title: string;
  /** What the script is to show. */
  data?: unknown;
}

/** The document that one of the viewer's scripts fills. Only an embed may be framed. */
export function sendViewerPage(reply: FastifyReply, { script, title, data = null }: ViewerPage): FastifyReply {
  // Relative, so that a proxy may put the service below a path.
  const files = `${'../'.repeat(reply.request.url.split('?')[0].split('/').length - 2)}viewer`;
  return reply
    .type('text/html; charset=utf-8')
    .header(
      'content-security-policy',
      script === 'embed' ? OWN_FILES_ONLY : `${OWN_FILES_ONLY}; frame-ancestors 'none'`,
    )
    .header('referrer-policy', 'same-origin')
    .send(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="${files}/icon.svg">
<link rel="stylesheet" href="${files}/viewer.css">
<script defer src="${files}/${script}.js"></script>
<body data-json="${escapeMarkup(JSON.stringify(data))}">
<noscript>Reliquary's viewer needs JavaScript.</noscript>
</body>
</html>
`);
}
