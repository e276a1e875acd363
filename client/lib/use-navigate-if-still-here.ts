import { usePathname, useRouter } from 'next/navigation';

/** Navigates after a slow request, unless the user has left the page in the meantime. */
export function useNavigateIfStillHere(): (href: string) => void {
  const router = useRouter();
  const pathname = usePathname();
  return (href) => {
    if (location.pathname === pathname) router.push(href);
  };
}
