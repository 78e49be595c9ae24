import Image from 'next/image'

export function useMDXComponents() {
  return {img: (props) => <Image width={520} height={260} {...props} />}
}
