import { usePathname, useRouter } from 'next/navigation';

/** Goes to the next page after slow work, unless the person has left this one meanwhile. */
export function useMoveOn(): (href: string) => void {
  const router = useRouter();
  const pathname = usePathname();
  return (href) => {
    if (location.pathname === pathname) router.push(href);
  };
}
