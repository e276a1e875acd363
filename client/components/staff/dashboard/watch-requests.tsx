import { createContext, type ReactNode, use, useCallback, useEffect, useId, useState } from 'react';
import { type Middleware, SWRConfig } from 'swr';

export type Progress = 'loading' | 'failed' | 'done';

type Report = (id: string, progress: Progress) => void;

const ReportContext = createContext<Report | null>(null);

const reportProgress: Middleware = (useNext) =>
  function useReported(key, fetcher, config) {
    const request = useNext(key, fetcher, config);
    const id = useId();
    const report = use(ReportContext);
    let progress: Progress = request.isLoading ? 'loading' : 'done';
    if (request.error) progress = 'failed';
    useEffect(() => {
      report?.(id, progress);
      return () => report?.(id, 'done');
    }, [report, id, progress]);
    return request;
  };

const WATCHED = { use: [reportProgress] };

/** Reports the combined status of all the SWR requests made by its descendants. */
export function WatchRequests({
  children,
}: {
  children: (progress: Progress) => ReactNode;
}): ReactNode {
  const [requests, setRequests] = useState<Record<string, Progress>>({});
  const report = useCallback<Report>(
    (id, progress) => setRequests((known) => ({ ...known, [id]: progress })),
    [],
  );
  return (
    <ReportContext value={report}>
      <SWRConfig value={WATCHED}>{children(overall(Object.values(requests)))}</SWRConfig>
    </ReportContext>
  );
}

function overall(requests: Progress[]): Progress {
  if (requests.includes('failed')) return 'failed';
  return requests.length === 0 || requests.includes('loading') ? 'loading' : 'done';
}
