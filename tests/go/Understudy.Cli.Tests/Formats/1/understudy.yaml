version: 1

x-shop: &shop
  source: ./shop
  tags: [extra, mocks]
  build-constraint: extra && mocks
  header-file: LICENCE
  force: true

extract:
  - <<: *shop
    types: [Shop]
    output: "{dir}/api.gen.go"
    package: "{package}"
    name: "{type}API"
    private: true
    exclude: [Close]
    no-docs: true
    no-promoted: true
    split-receivers: true

mock:
  - <<: *shop
    types: ["ShopAPI:FakeShop"]
    output: moq/mocks.gen.go
    style: moq
    stub: true
    with-resets: true
    skip-ensure: true
  - { <<: *shop, output: gomock/mocks.gen.go, style: gomock, typed: true, runtime: github.com/golang/mock }
  - { <<: *shop, output: testify/mocks.gen.go, style: testify, unroll-variadic: false }
  - { <<: *shop, output: smock/mocks.gen.go, style: smock }
  - { <<: *shop, output: options/mocks.gen.go, style: options, export: true, prefix-options: true }
  - { <<: *shop, output: plain/mocks.gen.go, style: struct, export: false, source: [./shop, io] }
